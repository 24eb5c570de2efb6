package org.machinami.buildings.internal;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

import org.machinami.core.Decision;
import org.machinami.core.GenerationContext;
import org.machinami.core.InputException;
import org.machinami.core.Table;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.geometry.plane.Precision;
import org.machinami.land.Walls;
import org.machinami.lsystem.Rule;
import org.machinami.model.Ground;
import org.machinami.model.city.Building;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Material;
import org.machinami.model.city.Origin;
import org.machinami.model.city.Roof;
import org.machinami.model.city.Window;

/** Designs one building for one lot, from a row of the table. */
final class Architect {
    /** Metres. Eaves stand out by less. */
    private static final double MIN_MARGIN = 0.5;
    private static final double USUAL_FLOOR = 3.2;
    /** Metres, for a type that does not limit its sides. */
    private static final double SHORTEST_SIDE = 4;
    private static final double LONGEST_SIDE = 1000;
    /** Metres that the walls of a mapped building stay within its footprint. */
    private static final double WALL_MARGIN = 0.05;
    /** Metres from the highest ground up to the floor, and from the lowest down to the footing. */
    private static final double PLINTH = 0.25;
    private static final double EMBEDMENT = 0.6;
    /** A type whose floors miss the plan by a factor has its weight divided by that factor to this power. */
    private static final int MISFIT_POWER = 4;

    private final GenerationContext context;
    private final Ground ground;
    private final LotSensors sensors;
    private final Table.Bound table;
    private final Figures figures;
    private final List<Rule> types;
    private final ToDoubleFunction<Point> streetHeight;
    private final Map<String, Origin> origins = new HashMap<>();

    /** @param streetHeight of the road beside a point of a lot's front */
    Architect(GenerationContext context, ToDoubleFunction<Point> streetHeight) {
        this.streetHeight = streetHeight;
        this.context = context;
        ground = new Ground(context.city().getTerrain());
        sensors = new LotSensors(context.city());
        Table given = context.get(BuildingWords.TYPES);
        table = given.bind(sensors);
        if (table.rows().isEmpty()) {
            throw new InputException("missing-row", context.location(), "the table '" + given.name()
                    + "' has no types; add a row, or extend 'Japanese' of std.buildings");
        }
        types = table.rows().stream().map(row -> new Rule(row.key(), row.location())).toList();
        figures = new Figures(context, table.rows());
    }

    LotSensors sensors() {
        return sensors;
    }

    Table.Bound table() {
        return table;
    }

    /** Draws types by their weights until one fits the lot. The sensors must be at its block. */
    Optional<Building> design(Parcel lot, Programme programme, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        sense(lot, programme, seed);
        double[] weights = table.rows().stream().mapToDouble(type -> weight(type, programme)).toArray();
        for (int i = Draw.index(random, weights); i >= 0; i = Draw.index(random, weights)) {
            Optional<Building> building = design(table.rows().get(i), lot, programme, random.nextLong());
            if (building.isPresent()) {
                explain(building.get(), i, weights, lot, programme);
                return building;
            }
            weights[i] = 0;
        }
        return Optional.empty();
    }

    /**
     * Fills a footprint from a map with rectangles, in the look of the type that it names or that suits it best.
     */
    Optional<Building> adopt(Parcel lot, Programme programme, String name, MappedHeight height, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        sense(lot, programme, seed);
        List<Table.Row> boxes = table.rows().stream()
                .filter(row -> figures.of(row).isEmpty()
                        && row.cell(BuildingWords.SHAPE).stream().noneMatch(shape -> shape.text().equals("round")))
                .toList();
        int drawn = Math.max(0,
                Draw.index(random, boxes.stream().mapToDouble(row -> weight(row, programme)).toArray()));
        Table.Row type = table.rows().stream().filter(row -> row.key().equals(name) || name.equals(row.key() + "s"))
                .findFirst().orElse(boxes.isEmpty() ? table.rows().get(0) : boxes.get(drawn));
        Building building = CityFactory.eINSTANCE.createBuilding();
        int storeys = height.floorsIn(programme.height());
        building.setFloorHeight(centi(Math.max(2.4, Math.min(6, programme.height() / storeys))));
        sensors.setFloors(storeys);
        table.moveTo(seed);
        face(building, lot.front(0).orElseThrow().side());
        double[] margins = new double[lot.outline().sides().size()];
        Arrays.fill(margins, WALL_MARGIN);
        BuildableArea buildable = new BuildableArea(Walls.frame(building).toLocal(lot.outline()), margins);
        List<Rectangle> wings = Wings.filling(buildable);
        if (wings.isEmpty()) {
            return Optional.empty();
        }
        found(building, wings);
        Massing.Style style = style(type, random);
        new Massing(building, type, buildable, random).raiseLevel(wings, storeys,
                new Massing.Style(style.roof(), style.windows(), style.coherence(), false));
        height.impose(building);
        finish(building, type, random);
        return Optional.of(building);
    }

    /** @param weights of the last draw, without the types that did not fit */
    private void explain(Building building, int type, double[] weights, Parcel lot, Programme programme) {
        context.explain(building, () -> {
            Map<String, Double> readings = new LinkedHashMap<>();
            readings.put("lotArea", lot.area());
            readings.put("streetWidth", lot.front(0).map(Parcel.Front::street).orElse(0.0));
            readings.put("footprint", programme.footprint());
            readings.put("height", programme.height());
            readings.put("coverage", programme.coverage());
            return new Decision(types.get(type), "lot", types, weights, readings);
        });
    }

    private void sense(Parcel lot, Programme programme, long seed) {
        sensors.setLot(programme, lot.area(), lot.front(0).map(Parcel.Front::street).orElse(0.0));
        table.moveTo(seed);
    }

    private static double weight(Table.Row type, Programme programme) {
        double where = type.formula(BuildingWords.WHERE, 1).getAsDouble();
        if (where == 0) {
            return 0;
        }
        double wanted = Math.max(1, programme.height() / type.formula(BuildingWords.FLOOR_HEIGHT, USUAL_FLOOR)
                .getAsDouble());
        double got = within(type.cell(BuildingWords.FLOORS), wanted);
        return where * StrictMath.pow(Math.min(wanted / got, got / wanted), MISFIT_POWER);
    }

    private static double within(List<Table.Entry> range, double value) {
        return range.isEmpty() ? value
                : Math.max(range.get(0).low().getAsDouble(), Math.min(range.get(0).high().getAsDouble(), value));
    }

    /** Empty if the type does not fit on the lot, or the ground there is too steep. */
    Optional<Building> design(Table.Row type, Parcel lot, Programme programme, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        sense(lot, programme, seed);
        Building building = CityFactory.eINSTANCE.createBuilding();
        building.setFloorHeight(centi(Draw.number(random, type.cell(BuildingWords.FLOOR_HEIGHT), USUAL_FLOOR)));
        int floors = (int) within(type.cell(BuildingWords.FLOORS),
                Math.max(1, Math.min(300, Math.round(programme.height() / building.getFloorHeight()))));
        sensors.setFloors(floors);
        table.moveTo(seed);
        Massing.Style style = style(type, random);
        BuildableArea buildable = place(building, lot, style.windows() == Window.BAY
                || style.windows() == Window.BALCONY
                ? Math.max(programme.setback(), Massing.PROJECTION + 0.05) : programme.setback());
        Optional<Figures.Shape> shape = figures.of(type);
        List<Table.Entry> side = type.cell(BuildingWords.SIDE);
        double proportion = shape.map(each -> each.width() / each.depth()).orElse(style.round() ? 1.0 : 0.0);
        double area = Math.min(programme.footprint(), programme.coverage() * lot.area());
        double shortest = side.isEmpty() ? SHORTEST_SIDE : side.get(0).low().getAsDouble();
        double longest = side.isEmpty() ? LONGEST_SIDE : side.get(0).high().getAsDouble();
        int annexes = proportion > 0 ? 0 : Draw.whole(random, type.cell(BuildingWords.ANNEXES), 0);
        List<Rectangle> wings = Wings.of(buildable, new Wings.Limits(area, shortest, longest, proportion, annexes),
                random);
        if (wings.isEmpty() || !found(building, wings)) {
            return Optional.empty();
        }
        if (shape.isPresent()) {
            stand(building, shape.get(), wings.get(0));
        } else {
            new Massing(building, type, buildable, random).raise(wings, floors, style);
        }
        finish(building, type, random);
        return Optional.of(building);
    }

    private Massing.Style style(Table.Row type, SplittableRandom random) {
        List<Table.Entry> roofs = type.cell(BuildingWords.ROOF).stream().filter(entry -> Roof.get(entry.text()) != null)
                .toList();
        return new Massing.Style(Roof.get(Draw.word(random, roofs, "flat")),
                Window.get(Draw.word(random, type.cell(BuildingWords.WINDOWS), "small")),
                table.setting("coherence", 0.75).getAsDouble(),
                Draw.word(random, type.cell(BuildingWords.SHAPE), "box").equals("round"));
    }

    private static void face(Building building, Segment front) {
        building.setX(Precision.round(front.from().x()));
        building.setY(Precision.round(front.from().y()));
        building.setHeading(Math.rint(front.heading() * 1e6) / 1e6);
    }

    /** Turns the building to the widest street on its lot. */
    private BuildableArea place(Building building, Parcel lot, double setback) {
        face(building, lot.front(Subdivision.MIN_FRONT).or(() -> lot.front(0)).orElseThrow().side());
        double gap = table.setting("sideGap", 1).getAsDouble();
        return new BuildableArea(Walls.frame(building).toLocal(lot.outline()), Arrays.stream(lot.streets())
                .flatMapToDouble(Arrays::stream).map(street -> Math.max(MIN_MARGIN, street > 0 ? setback : gap))
                .toArray());
    }

    /**
     * Puts the ground floor above its street and all the ground under it, on a foundation that reaches below all of it.
     */
    private boolean found(Building building, List<Rectangle> wings) {
        Frame frame = Walls.frame(building);
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        double step = Math.min(4, ground.cellSize() / 2);
        for (Rectangle wing : wings) {
            int columns = (int) Math.ceil(wing.width() / step);
            int rows = (int) Math.ceil(wing.depth() / step);
            for (int i = 0; i <= columns; i++) {
                for (int j = 0; j <= rows; j++) {
                    Point at = frame.point(wing.left() + wing.width() * i / columns,
                            wing.front() + wing.depth() * j / rows);
                    heights.accept(ground.heightAt(at.x(), at.y()));
                }
            }
        }
        double fall = heights.getMax() - heights.getMin();
        Point gate = frame.point((wings.get(0).left() + wings.get(0).right()) / 2, 0);
        // The steeper the ground, the more it may rise between the samples.
        building.setLevel(centi(Math.max(heights.getMax() + 0.05 * fall, streetHeight.applyAsDouble(gate)) + PLINTH));
        building.setFooting(centi(heights.getMin() - EMBEDMENT));
        return building.getLevel() - heights.getMin() <= table.setting("maxFoundation", 5).getAsDouble();
    }

    private void stand(Building building, Figures.Shape shape, Rectangle plan) {
        double height = shape.height() * Math.min(plan.width() / shape.width(), plan.depth() / shape.depth());
        int floors = (int) Math.max(1, Math.round(height / building.getFloorHeight()));
        building.setFloorHeight(Precision.round(height / floors));
        building.getMasses().add(Massing.box(plan, floors));
        building.setFigure(shape.figure());
        figures.admit(shape.figure());
    }

    private void finish(Building building, Table.Row type, SplittableRandom random) {
        building.setType(type.key());
        building.setOrigin(origins.computeIfAbsent(type.key(), key -> context.origin(key, type.location())));
        building.setWall(Material.get(Draw.word(random, type.cell(BuildingWords.WALLS), "plaster")));
        building.setWallColour(vary(Draw.word(random, type.cell(BuildingWords.COLOURS), "white"), random));
        building.setRoofColour(vary(Draw.word(random, type.cell(BuildingWords.ROOF_COLOURS), "grey"), random));
        building.setBayWidth(centi(Draw.number(random, type.cell(BuildingWords.BAY_WIDTH), 3)));
        building.setGlazing(centi(Draw.number(random, type.cell(BuildingWords.GLAZING), 1)));
        building.setVariety(centi(Draw.number(random, type.cell(BuildingWords.VARIETY), 0)));
        building.setSeed(random.nextInt(1 << 16));
    }

    /** A named colour comes a little lighter or darker on each building; one in digits is kept exactly. */
    private static int vary(String colour, SplittableRandom random) {
        int rgb = BuildingWords.colour(colour);
        double factor = colour.startsWith("#") ? 1 : Draw.between(random, 0.88, 1.05);
        int varied = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            varied |= (int) Math.min(255, (rgb >> shift & 0xFF) * factor) << shift;
        }
        return varied;
    }

    private static double centi(double value) {
        return Math.rint(value * 100) / 100 + 0.0;
    }
}
