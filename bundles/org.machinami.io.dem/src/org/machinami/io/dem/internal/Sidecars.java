package org.machinami.io.dem.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.io.ImportContext;
import org.machinami.io.dem.internal.crs.StatedSystem;
import org.machinami.text.InputFiles;
import org.machinami.text.XmlInput;

/** What the files beside an elevation file say of it: a {@code .prj}, and the {@code .aux.xml} of GDAL and ArcGIS. */
final class Sidecars {
    private static final Set<String> NOTED = Set.of("SRS", "WKT", "GeoTransform", "Scale", "Offset", "UnitType",
            "NoDataValue");
    private static final int TRANSFORM_TERMS = 6;

    private final Path file;
    private final Path auxiliary;
    private final ImportContext context;
    /** The text of the first element of each name, which is that of the first band. */
    private final Map<String, String> noted = new HashMap<>();

    Sidecars(Path file, ImportContext context) throws IOException {
        this.file = file;
        this.context = context;
        auxiliary = file.resolveSibling(file.getFileName() + ".aux.xml");
        if (Files.isRegularFile(auxiliary)) {
            readAuxiliary();
        }
    }

    private void readAuxiliary() throws IOException {
        try (InputStream in = Files.newInputStream(auxiliary)) {
            XmlInput.read(in, auxiliary, xml -> {
                if (NOTED.contains(xml.getLocalName())) {
                    noted.putIfAbsent(xml.getLocalName(), xml.getElementText());
                }
            });
        } catch (InputException e) {
            // Most of these files hold only statistics.
            Diagnostic fault = e.diagnostics().get(0);
            context.warn("dem-sidecar", fault.location(), "it is passed over, with any system or scale that it holds: "
                    + fault.message());
            noted.clear();
        }
        if (!noted.isEmpty()) {
            context.used(auxiliary);
        }
    }

    private String noted(String name) {
        return noted.getOrDefault(name, "");
    }

    Optional<Metadata.Statement> notedSystem() {
        return Stream.of(noted("SRS"), noted("WKT")).filter(text -> !text.isBlank()).findFirst()
                .map(text -> new Metadata.Statement(StatedSystem.parse(text), auxiliary));
    }

    Optional<Metadata.Statement> prj() {
        return Grids.sidecar(file, "prj").map(path -> {
            context.used(path);
            return new Metadata.Statement(StatedSystem.parse(InputFiles.anyText(path)), path);
        });
    }

    BandNotes band() {
        return BandNotes.parse(noted("Scale"), noted("Offset"), noted("UnitType"), auxiliary);
    }

    double nodata() {
        return BandNotes.number(noted("NoDataValue"), Grids.NO_NODATA, auxiliary);
    }

    Optional<Placement> placement() {
        String[] terms = noted("GeoTransform").split(",");
        if (terms.length != TRANSFORM_TERMS) {
            return Optional.empty();
        }
        double[] affine = Arrays.stream(terms).mapToDouble(term -> BandNotes.number(term, 0, auxiliary)).toArray();
        boolean isRotated = affine[2] != 0 || affine[4] != 0;
        return Optional.of(new Placement(affine[0], affine[3], affine[1], -affine[5], isRotated));
    }
}
