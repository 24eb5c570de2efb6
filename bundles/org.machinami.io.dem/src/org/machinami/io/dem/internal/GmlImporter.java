package org.machinami.io.dem.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.text.InputFiles;
import org.machinami.text.XmlInput;

/** Reads a DEM of the GSI's Fundamental Geospatial Data, in JPGIS GML. */
public final class GmlImporter implements Importer<ElevationGrid> {
    private static final int JGD2000 = 4612;
    private static final int JGD2011 = 6668;
    private static final Set<String> WANTED = Set.of("lowerCorner", "upperCorner", "high", "tupleList", "startPoint");

    @Override
    public Class<ElevationGrid> type() {
        return ElevationGrid.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        String text = InputFiles.preview(head);
        return text.contains("fgd.gsi.go.jp") && text.contains("<DEM");
    }

    /** An element's text, and where it starts. */
    private record Part(String text, Location location) {
        double[] pair() {
            double[] numbers = Arrays.stream(text.strip().split("\\s+"))
                    .mapToDouble(word -> Tokens.parse(word).orElse(Double.NaN)).toArray();
            if (numbers.length != 2 || !Double.isFinite(numbers[0] + numbers[1])) {
                throw new InputException("dem-damaged", location, "two numbers are needed here; fetch the file again");
            }
            return numbers;
        }
    }

    @Override
    public ElevationGrid read(Path file, ImportContext context) throws IOException {
        Map<String, Part> parts = parts(file);
        Function<String, Part> part = name -> {
            Part found = parts.get(name);
            if (found == null) {
                throw new InputException("dem-damaged", Location.of(file), "it has no " + name + "; fetch it again");
            }
            return found;
        };
        double[] low = part.apply("lowerCorner").pair();
        double[] high = part.apply("upperCorner").pair();
        double[] last = part.apply("high").pair();
        Grids.requireSize(last[0] + 1, last[1] + 1, part.apply("high").location());
        int columns = (int) last[0] + 1;
        int rows = (int) last[1] + 1;
        String system = part.apply("Envelope").text().toLowerCase(Locale.ROOT);
        if (!system.matches(".*jgd20\\d\\d\\.bl")) {
            throw new InputException("dem-crs", part.apply("Envelope").location(), "its coordinate system '" + system
                    + "' is none that the GSI uses; fetch the file again");
        }
        Layout layout = new Layout(columns, rows, low[1], high[0], (high[1] - low[1]) / columns,
                (high[0] - low[0]) / rows);
        Raster raster = new Raster(layout, Metadata.fixed(system.contains("2000") ? JGD2000 : JGD2011, file), file,
                context);
        double[] start = parts.containsKey("startPoint") ? part.apply("startPoint").pair() : new double[2];
        long cell = (long) start[1] * columns + (long) start[0];
        Part list = part.apply("tupleList");
        Tokens tuples = new Tokens(file, new StringReader(list.text()));
        for (; !tuples.atEnd(); tuples.next(), cell++) {
            OptionalDouble height = Tokens.parse(tuples.word().substring(tuples.word().indexOf(',') + 1));
            if (height.isEmpty() || cell < 0 || cell >= (long) columns * rows) {
                throw new InputException("dem-damaged",
                        Location.of(file, list.location().line() + tuples.location().line() - 1, 1),
                        (height.isEmpty() ? "'" + tuples.word() + "' is no kind and height"
                                : "the heights go on past the grid") + "; fetch the file again");
            }
            raster.set((int) (cell % columns), (int) (cell / columns),
                    height.getAsDouble() == -9999 ? Double.NaN : height.getAsDouble());
        }
        return raster.grid();
    }

    private static Map<String, Part> parts(Path file) throws IOException {
        Map<String, Part> parts = new HashMap<>();
        Raster.requireRoom(Files.size(file) / 3.0, 1, Location.of(file));
        try (InputStream in = Files.newInputStream(file)) {
            XmlInput.read(in, file, xml -> {
                String name = xml.getLocalName();
                Location location = Location.of(file, xml.getLocation().getLineNumber(),
                        xml.getLocation().getColumnNumber());
                if (name.equals("sequenceRule") && !"+x-y".equals(xml.getAttributeValue(null, "order"))) {
                    throw XmlInput.fault(xml, file, "only the order +x-y can be read; convert it to GeoTIFF");
                }
                if ((name.equals("Envelope") || WANTED.contains(name))
                        && parts.put(name,
                                new Part(name.equals("Envelope")
                                        ? String.valueOf(xml.getAttributeValue(null, "srsName")) : xml.getElementText(),
                                        location)) != null) {
                    throw XmlInput.fault(xml, file, "a second DEM starts here; keep one in each file");
                }
            });
        }
        return parts;
    }
}
