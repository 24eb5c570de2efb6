package org.machinami.terrain.internal;

import java.util.BitSet;
import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;

/** A level square of land at 0 m. */
public final class FlatTerrain implements Generator {
    private static final Parameter<Double> SIZE = Parameter.quantity("size", Unit.METRE, 10_000, 100, 200_000,
            "The side of the square.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SIZE, Grid.CELL);
    }

    @Override
    public void generate(GenerationContext context) {
        Grid grid = Grid.square(context.get(SIZE), context);
        context.city().setTerrain(grid.terrain(new float[grid.count()], new BitSet()));
    }
}
