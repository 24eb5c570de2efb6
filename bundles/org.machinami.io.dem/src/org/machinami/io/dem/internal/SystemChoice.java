package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ImportContext;
import org.machinami.io.dem.internal.crs.CodedSystem;
import org.machinami.io.dem.internal.crs.Epsg;
import org.machinami.io.dem.internal.crs.ReferenceSystem;
import org.machinami.io.dem.internal.crs.StatedSystem;
import org.machinami.io.dem.internal.crs.UnknownSystemException;
import org.machinami.io.dem.internal.crs.VerticalSystem;

/** Settles a grid's coordinate system: the user's option, or what its files state, or what its numbers suggest. */
final class SystemChoice {
    /** No survey has cells of a few centimetres that happen to lie within 180 m of its origin. */
    private static final double LARGEST_CELL_IN_DEGREES = 0.05;

    private final Path file;
    private final ImportContext context;
    private final Optional<StatedSystem> option;

    /** A system, and what stated it. */
    record Chosen(ReferenceSystem horizontal, StatedSystem source) {
    }

    SystemChoice(Path file, ImportContext context) {
        this.file = file;
        this.context = context;
        String given = context.option("crs");
        option = CodedSystem.parse(given);
        if (option.isEmpty() && !given.isEmpty()) {
            throw Options.wrong("crs", given, "EPSG:6676", file);
        }
    }

    Optional<StatedSystem> option() {
        return option;
    }

    /** Empty if the grid is nowhere on Earth. */
    Optional<Chosen> choose(Layout layout, Metadata metadata) {
        if (option.isPresent()) {
            try {
                option.get().vertical();
                return chosen(option.get());
            } catch (UnknownSystemException e) {
                throw new InputException("dem-crs", Location.of(file), "the " + e.getMessage() + " of the option crs "
                        + "is not known; correct the code, or reproject the file with 'gdalwarp -s_srs "
                        + context.option("crs") + " -t_srs EPSG:4326' and leave the option out");
            }
        }
        return stated(metadata).or(() -> assumed(layout));
    }

    private static Optional<Chosen> chosen(StatedSystem source) {
        return source.horizontal().map(horizontal -> new Chosen(horizontal, source));
    }

    /** The first that can be used. */
    private Optional<Chosen> stated(Metadata metadata) {
        List<Diagnostic> faults = new ArrayList<>();
        for (Metadata.Statement statement : metadata.systems()) {
            try {
                Optional<Chosen> found = chosen(statement.system());
                if (found.isPresent()) {
                    faults.forEach(fault -> context.warn(fault.code(), fault.location(),
                            "the system in " + statement.file().getFileName() + " is used, since " + fault.message()));
                    return found;
                }
            } catch (UnknownSystemException e) {
                faults.add(unknown(e.getMessage(), statement.file()));
            }
        }
        if (!faults.isEmpty()) {
            throw new InputException(faults.subList(0, 1));
        }
        return Optional.empty();
    }

    static Diagnostic unknown(@Nullable String part, Path file) {
        return Diagnostic.error("dem-crs", Location.of(file), "its " + part + " is not known; reproject the grid "
                + "with 'gdalwarp -t_srs EPSG:4326', or name its system, as in --read crs=EPSG:6676");
    }

    private Optional<Chosen> assumed(Layout layout) {
        boolean fitsDegrees = Math.abs(layout.cellHeight()) < LARGEST_CELL_IN_DEGREES && Math.abs(layout.west()) <= 360
                && Math.abs(layout.top()) <= 90;
        if (!fitsDegrees) {
            return Optional.empty();
        }
        context.warn("dem-assumed-degrees", Location.of(file),
                "it names no coordinate system, and its numbers look like degrees, so it is read as WGS 84; put "
                        + "a .prj beside it, or add --read crs=EPSG:4326, to settle this");
        return chosen(StatedSystem.of(Epsg.WGS84));
    }

    /** The definition that holds where a grid lies. */
    ElevationGrid.Crs crs(Chosen chosen, Layout layout) {
        ReferenceSystem.Local local = chosen.horizontal().at(layout.middle());
        if (local.isShiftMissing()) {
            context.warn("dem-datum", Location.of(file), "no shift from its datum to WGS 84 is known here, so places "
                    + "may be some hundred metres off; if its system has another EPSG code, add it as in --read "
                    + "crs=EPSG:6676");
        }
        String name = chosen.horizontal().name() + verticalSuffix(chosen.source());
        return Longitudes.reaching(new ElevationGrid.Crs(name, local.definition()), layout.west(), layout.east());
    }

    private static String verticalSuffix(StatedSystem source) {
        try {
            return source.vertical().map(VerticalSystem::code).filter(code -> code != 0).map(code -> "+" + code)
                    .orElse("");
        } catch (UnknownSystemException e) {
            // The scale of the heights warns of this.
            return "";
        }
    }
}
