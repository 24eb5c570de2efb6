package org.machinami.dsl.compiler;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Generator;
import org.machinami.core.Location;
import org.machinami.edit.Change;
import org.machinami.lsystem.engine.Expr;
import org.machinami.model.city.ZoneKind;
import org.machinami.registry.Contribution;
import org.machinami.registry.DeclaredStage;

/** A {@code city} declaration, checked; its formulas wait for the values of the parameters. */
record CityRecipe(String name, long seed, Map<DeclaredStage, Call> calls, List<Place> centres, List<Area> zones,
        List<Change> pins,
        Map<String, Given> layers, Location location) {
    /** A generator with the arguments that were written, by the names of its parameters. */
    record Call(Contribution<Generator> generator, Map<String, Given> arguments, Location location) {
    }

    /** An argument: a formula, a path, a text or a grammar, as its parameter asks. */
    record Given(Object value, Location location) {
    }

    /** A zone: corners of one kind, or a file. */
    record Area(ZoneKind kind, List<Place> corners, @Nullable Path file, Location location) {
    }

    /** A centre or a corner, as two angles or two lengths. */
    record Place(Expr x, Expr y, boolean lonLat, Location location) {
    }
}
