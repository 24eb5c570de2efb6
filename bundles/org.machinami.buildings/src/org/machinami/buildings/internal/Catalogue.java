package org.machinami.buildings.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.core.Table;
import org.machinami.core.Unit;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Frame;
import org.machinami.geometry.plane.Precision;
import org.machinami.lsystem.Seeds;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Use;

/** Shows each type of a table once, on a lot of its own along one street through the city's centre. */
public final class Catalogue implements Generator {
    private static final Parameter<Double> COVERAGE = Parameter.quantity("coverage", Unit.NONE, 0.7, 0.05, 1,
            "The share of each lot that may be built on.");
    private static final Parameter<Double> SETBACK = Parameter.quantity("setback", Unit.METRE, 2, 0.5, 100,
            "Between the walls and the street.");
    private static final double STREET_WIDTH = 8;
    private static final double BETWEEN = 6;
    /** Each lot's corners, for a frontage of 1. */
    private static final Map<String, double[]> SHAPES = Map.of("rectangle", new double[] {0, 0, 1, 0, 1, 0.8, 0, 0.8},
            "notched", new double[] {0, 0, 1, 0, 1, 0.55, 0.55, 0.55, 0.55, 0.9, 0, 0.9},
            "trapezoid", new double[] {0, 0, 1, 0, 0.5, 0.9, 0, 0.9});

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(BuildingWords.TYPES, COVERAGE, SETBACK);
    }

    @Override
    public void generate(GenerationContext context) {
        City city = context.city();
        if (!city.getLinks().isEmpty()) {
            throw new InputException("wrong-arguments", context.location(),
                    "a catalogue lays its own street; remove the city's roads");
        }
        Architect architect = new Architect(context, point -> Double.NEGATIVE_INFINITY);
        List<Table.Row> types = architect.table().rows();
        double[] sides = types.stream().mapToDouble(type -> type.formula(BuildingWords.SAMPLE_SIDE, 30).getAsDouble())
                .toArray();
        double length = Arrays.stream(sides).sum() + BETWEEN * (sides.length + 1);
        Frame street = Frame.of(city.getCentres().get(0).getX() - length / 2, city.getCentres().get(0).getY(), 0);
        lay(city, street, length);
        double along = BETWEEN;
        for (int i = 0; i < sides.length; along += sides[i++] + BETWEEN) {
            show(context, architect, types.get(i), street.moved(along, STREET_WIDTH / 2 + 0.25), sides[i]);
        }
    }

    private static void show(GenerationContext context, Architect architect, Table.Row type, Frame corner,
            double side) {
        SplittableRandom random = new SplittableRandom(Seeds.split(context.seed(), type.key().hashCode()));
        double[] shape = Objects.requireNonNull(SHAPES.get(Draw.word(random, type.cell(BuildingWords.SAMPLE),
                "rectangle")));
        double[][] streets = {new double[shape.length / 2]};
        streets[0][0] = STREET_WIDTH;
        Plot plot = new Plot(new Parcel(corner.toWorld(Outline.of(Arrays.stream(shape).map(x -> x * side).toArray())),
                streets), 0);
        architect.sensors().site().moveTo(null, plot.area(), plot.centroid(), 0);
        double height = Draw.whole(random, type.cell(BuildingWords.FLOORS), 3)
                * type.formula(BuildingWords.FLOOR_HEIGHT, 3.2).getAsDouble();
        architect.design(type, plot.parcel(), new Programme(Use.LIVING, plot.area(), height, context.get(SETBACK),
                context.get(COVERAGE)), random.nextLong()).ifPresentOrElse(
                        building -> plot.build(context.city(), null, building, null, 0),
                        () -> context.warn("no-room", type.location(), "'" + type.key() + "' does not fit on its lot; "
                                + "raise its 'sampleSide', or lower its 'side'"));
    }

    private static void lay(City city, Frame street, double length) {
        Ground ground = new Ground(city.getTerrain());
        for (Point end : List.of(street.point(0, 0).rounded(), street.point(length, 0).rounded())) {
            Node node = CityFactory.eINSTANCE.createNode();
            node.setId("n" + city.getNodes().size());
            node.setX(end.x());
            node.setY(end.y());
            node.setZ(Precision.round(ground.heightAt(end.x(), end.y())));
            city.getNodes().add(node);
        }
        Link link = CityFactory.eINSTANCE.createLink();
        link.setId("l0");
        link.setFrom(city.getNodes().get(0));
        link.setTo(city.getNodes().get(1));
        link.setRoadClass(RoadClass.ACCESS);
        link.setWidth(STREET_WIDTH);
        city.getLinks().add(link);
    }
}
