package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;

import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.io.ImportContext;
import org.machinami.io.dem.internal.crs.ReferenceSystem;
import org.machinami.io.dem.internal.crs.StatedSystem;
import org.machinami.io.dem.internal.crs.UnknownSystemException;
import org.machinami.io.dem.internal.crs.VerticalSystem;

/**
 * How the values of a file become metres: times the scale, plus the offset, times the unit; then the user's options.
 *
 * @param unit metres in one; below 0 for depths
 */
record HeightScale(double scale, double offset, double unit, double givenScale, double givenOffset) {
    private static final String CODE = "dem-height-unit";
    private static final String REMEDY = "add --read scale=0.3048 for feet, or scale=1 for metres";
    private static final double UNIT_TOLERANCE = 1e-4;

    /**
     * The option {@code scale} comes on top of what the file itself states, and in place of what files beside it do.
     *
     * @param option the system that the user gives
     */
    static HeightScale of(Metadata metadata, Optional<StatedSystem> option, Optional<ReferenceSystem> horizontal,
            Path file, ImportContext context) {
        OptionalDouble givenScale = Arrays.stream(Options.numbers(context, "scale", "0.3048", file)).findFirst();
        double givenOffset = Arrays.stream(Options.numbers(context, "offset", "-100", file)).findFirst().orElse(0);
        Consumer<String> warn = message -> context.warn(CODE, Location.of(file), message);
        BandNotes notes = givenScale.isPresent() ? metadata.own() : metadata.own().or(metadata.beside());
        List<StatedSystem> own = systems(metadata, statement -> statement.file().equals(file));
        List<StatedSystem> beside = systems(metadata, statement -> !statement.file().equals(file));

        List<Double> units = new ArrayList<>(verticalUnits(own, warn));
        namedUnit(notes.unit(), givenScale.isPresent() ? message -> { } : warn).ifPresent(units::add);
        if (givenScale.isEmpty()) {
            // A heightmap's range is in metres, whatever its system says.
            if (metadata.own().unit().isEmpty()) {
                units.addAll(verticalUnits(beside, warn));
            }
            Optional<VerticalSystem> givenSystem = option.flatMap(StatedSystem::vertical);
            if (givenSystem.isPresent()) {
                units = List.of(givenSystem.get().unit());
            }
        }
        double unit = units.isEmpty() ? 1 : units.get(0);
        if (units.stream().anyMatch(other -> Math.abs(Math.abs(other / unit) - 1) > UNIT_TOLERANCE)) {
            warn.accept("it names two units for its heights, and they are read in that of " + Unit.METRE.format(unit)
                    + "; if that is wrong, correct it with --read scale=FACTOR");
        }
        if (units.isEmpty() && givenScale.isEmpty() && horizontal.filter(HeightScale::isInFeet).isPresent()) {
            warn.accept("it is laid out in feet but names no unit for its heights, so they are read as metres; "
                    + REMEDY);
        }
        if (givenScale.orElse(1) != 1 && (notes.isScaled() || unit != 1)) {
            warn.accept("it states the scale or unit of its heights itself, and the option scale multiplies them "
                    + "again; leave the option out unless you mean that");
        }
        return new HeightScale(notes.scale(), notes.offset(), unit, givenScale.orElse(1), givenOffset);
    }

    static HeightScale withoutUnit(Metadata metadata) {
        BandNotes notes = metadata.own().or(metadata.beside());
        return new HeightScale(notes.scale(), notes.offset(), 1, 1, 0);
    }

    private static List<StatedSystem> systems(Metadata metadata, Predicate<Metadata.Statement> wanted) {
        return metadata.systems().stream().filter(wanted).map(Metadata.Statement::system).toList();
    }

    private static List<Double> verticalUnits(List<StatedSystem> systems, Consumer<String> warn) {
        List<Double> units = new ArrayList<>();
        for (StatedSystem system : systems) {
            try {
                system.vertical().ifPresent(vertical -> units.add(vertical.unit()));
            } catch (UnknownSystemException e) {
                warn.accept("its " + e.getMessage() + " is not known, so heights are read as metres; " + REMEDY);
            }
        }
        return units;
    }

    private static Optional<Double> namedUnit(String name, Consumer<String> warn) {
        Optional<Double> unit = VerticalSystem.unitNamed(name);
        if (unit.isEmpty() && !name.isEmpty()) {
            warn.accept("its unit of height '" + name + "' is not known, so heights are read as metres; " + REMEDY);
        }
        return unit;
    }

    private static boolean isInFeet(ReferenceSystem system) {
        return system.projection() != null && Math.abs(system.unit() / VerticalSystem.FOOT - 1) < UNIT_TOLERANCE;
    }

    /** Metres as the file means them, before the user's options. */
    double stated(double value) {
        return (value * scale + offset) * unit;
    }

    double adjusted(double metres) {
        return metres * givenScale + givenOffset;
    }
}
