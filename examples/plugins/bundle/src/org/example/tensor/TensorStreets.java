package org.example.tensor;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.RoadBuilder;
import org.machinami.core.Unit;
import org.machinami.geometry.Point;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.RoadClass;

/** Traces main roads and then streets along a tensor field, in its two directions by turns (Chen et al. 2008). */
public final class TensorStreets implements Generator {
    static final String RULE = "hyperstreamline";

    private static final Parameter<Double> RADIUS = Parameter.quantity("radius", Unit.METRE, 900, 100, 10_000,
            "How far from a centre streets are laid.");
    private static final Parameter<Double> HEADING = Parameter.quantity("heading", Unit.DEGREE, 0, -90, 90,
            "The direction of the grid.");
    private static final Parameter<Double> REACH = Parameter.quantity("reach", Unit.METRE, 400, 0, 10_000,
            "How far the rings around a centre reach.");
    private static final Parameter<Double> CONTOURS = Parameter.quantity("contours", Unit.NONE, 1, 0, 10,
            "How much streets follow the hills.");
    private static final Parameter<Double> MAIN_SPACING = Parameter.quantity("mainSpacing", Unit.METRE, 380, 100, 2000,
            "Between main roads.");
    private static final Parameter<Double> SPACING = Parameter.quantity("spacing", Unit.METRE, 70, 40, 500,
            "Between streets.");

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RADIUS, HEADING, REACH, CONTOURS, MAIN_SPACING, SPACING);
    }

    @Override
    public void generate(GenerationContext context) {
        City city = context.city();
        Ground ground = new Ground(city.getTerrain());
        double radius = context.get(RADIUS);
        List<Point> centres = city.getCentres().stream().map(centre -> new Point(centre.getX(), centre.getY()))
                .toList();
        Predicate<Point> isOpen = at -> ground.contains(at.x(), at.y()) && !ground.isWaterAt(at.x(), at.y())
                && centres.stream().anyMatch(centre -> centre.distance(at) < radius);
        TensorField field = new TensorField(city, context.get(HEADING), context.get(REACH), context.get(CONTOURS));
        List<Tracer> tracers = List.of(new Tracer(field, true, isOpen), new Tracer(field, false, isOpen));
        List<Point> seeds = seeds(centres, radius, context.get(SPACING) / 3, new SplittableRandom(context.seed()));
        RoadBuilder roads = new RoadBuilder(context);
        for (boolean isMain : new boolean[] {true, false}) {
            for (int i = 0; i < seeds.size(); i++) {
                context.progress((isMain ? 0 : 0.5) + 0.5 * i / seeds.size());
                for (Tracer tracer : tracers) {
                    roads.add(tracer.trace(seeds.get(i), context.get(isMain ? MAIN_SPACING : SPACING)),
                            isMain ? RoadClass.ARTERIAL : RoadClass.ACCESS, isMain ? 16 : 6, RULE);
                }
            }
        }
        roads.build();
    }

    /** Scattered over circles around the centres, from the inside out, so that each line is laid next to the last. */
    private static List<Point> seeds(List<Point> centres, double radius, double apart, SplittableRandom random) {
        List<Point> seeds = new ArrayList<>();
        for (double distance = 4 * Tracer.STEP; distance < radius; distance += apart) {
            for (Point centre : centres) {
                double start = random.nextDouble(2 * Math.PI);
                for (double angle = 0; angle < 2 * Math.PI; angle += apart / distance) {
                    seeds.add(centre.moved(start + angle, distance));
                }
            }
        }
        return seeds;
    }
}
