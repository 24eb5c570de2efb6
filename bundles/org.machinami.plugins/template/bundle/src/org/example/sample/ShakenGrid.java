package org.example.sample;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.RoadBuilder;
import org.machinami.core.Unit;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Seeds;
import org.machinami.model.city.Centre;
import org.machinami.model.city.RoadClass;

/** Lays a grid around the city's first centre, and moves each corner at random. */
public final class ShakenGrid implements Generator {
    static final String RULE = "shaken";

    // Checks, completion, sliders, --set and sweeps all come from these.
    private static final Parameter<Double> SPACING = Parameter.quantity("spacing", Unit.METRE, 100, 30, 500,
            "From one street to the next.");
    private static final Parameter<Integer> BLOCKS = Parameter.integer("blocks", 8, 1, 100,
            "How many blocks lie along each side.");
    private static final Parameter<Double> SHAKE = Parameter.quantity("shake", Unit.NONE, 0.15, 0, 0.4,
            "How far a corner may move, as a share of the spacing.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SPACING, BLOCKS, SHAKE);
    }

    @Override
    public void generate(GenerationContext context) {
        int blocks = context.get(BLOCKS);
        RoadBuilder roads = new RoadBuilder(context);
        for (int i = 0; i <= blocks; i++) {
            context.progress((double) i / blocks);
            int line = i;
            boolean isMain = line == blocks / 2;
            for (List<Point> street : List.of(
                    IntStream.rangeClosed(0, blocks).mapToObj(j -> corner(context, line, j)).toList(),
                    IntStream.rangeClosed(0, blocks).mapToObj(j -> corner(context, j, line)).toList())) {
                roads.add(street, isMain ? RoadClass.ARTERIAL : RoadClass.ACCESS, isMain ? 16 : 6, RULE);
            }
        }
        roads.build();
    }

    private static Point corner(GenerationContext context, int column, int row) {
        Centre centre = context.city().getCentres().get(0);
        double spacing = context.get(SPACING);
        double middle = context.get(BLOCKS) / 2.0;
        // Each corner has a seed of its own, so both its streets find it in the same place.
        SplittableRandom random = new SplittableRandom(Seeds.split(Seeds.split(context.seed(), column), row));
        return new Point(centre.getX() + (column - middle) * spacing, centre.getY() + (row - middle) * spacing)
                .moved(random.nextDouble(2 * Math.PI), random.nextDouble() * context.get(SHAKE) * spacing);
    }
}
