package org.machinami.terrain.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

import org.machinami.core.GenerationContext;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.model.city.Terrain;

/**
 * Makes a terrain from a {@link Landform}, much as a real coast is made: rivers carve hills, the hills sink, and
 * sediment fills the drowned valleys. Ridges that reach beyond the fill are headlands, and the fill is the plain. The
 * hills sink until the plain has the share of the land that was asked for, so every seed has room for a town.
 */
final class Landscape {
    static final Parameter<Double> SIZE = Parameter.quantity("size", Unit.METRE, 10_000, 1000, 100_000,
            "The side of the square.");
    static final Parameter<Double> RELIEF = Parameter.quantity("relief", Unit.METRE, 450, 10, 3000,
            "How far the highest hill rises above the lowest plain; at most a tenth of the size is used.");
    static final Parameter<Double> PLAIN = Parameter.quantity("plain", Unit.of("%").orElseThrow(), 40, 20, 90,
            "The share of the land that is plain or valley floor.");

    /** Erosion has a grid of its own, so that the same seed gives the same land in any working cell. */
    private static final double EROSION_CELL = 48;
    private static final int MIN_SIDE = 96;
    private static final int MAX_SIDE = 448;
    /** It covers more than the terrain, because its edges become watersheds. */
    private static final double SPAN = 1.12;
    /** In its cells. */
    private static final double BEND = 2.2;
    private static final double BEND_LENGTH = 20;
    private static final double MAX_STEEPNESS = 0.1;
    private static final double PLAIN_SLOPE = 0.02;
    /** As a share of the relief: the height to which the plain tends, far inland. */
    private static final double PLAIN_TOP = 0.3;
    /** As a share of the relief: the band in which a hillside eases into the plain. */
    private static final double FOOT = 0.04;
    /** In metres. */
    private static final double BANK = 1.5;

    private final Landform form;
    private final Noise noise;
    private final double size;
    private final double relief;
    private final int side;
    private final double cosine;
    private final double sine;

    private Landscape(Landform form, GenerationContext context) {
        this.form = form;
        noise = new Noise(context.seed()).part(0);
        size = context.get(SIZE);
        relief = Math.min(context.get(RELIEF), MAX_STEEPNESS * size);
        side = (int) Math.max(MIN_SIDE, Math.min(MAX_SIDE, SPAN * size / EROSION_CELL));
        double turn = noise.part(0).between(0, 2 * Math.PI);
        cosine = StrictMath.cos(turn);
        sine = StrictMath.sin(turn);
    }

    /** The noise that a landform may use. */
    static Noise noise(GenerationContext context) {
        return new Noise(context.seed()).part(1);
    }

    static void generate(Landform form, GenerationContext context) {
        Grid grid = Grid.square(context.get(SIZE), context);
        Landscape landscape = new Landscape(form, context);
        context.city().setTerrain(landscape.sample(landscape.shape(context), grid, context));
    }

    /** Metres above the landform's base, on the grid of the erosion; negative in the sea. */
    private float[] shape(GenerationContext context) {
        float[] uplift = new float[side * side];
        float[] lie = new float[uplift.length];
        float[] plain = new float[uplift.length];
        Noise hollows = noise.part(1);
        for (int i = 0; i < uplift.length; i++) {
            double x = position(i % side);
            double y = position(i / side);
            Landform.Place place = form.at(along(x, y), across(x, y));
            uplift[i] = (float) place.uplift();
            lie[i] = (float) Math.max(0, 1 + place.inland() + 0.1 * hollows.at(5 * x, 5 * y, 5));
            double rise = PLAIN_SLOPE * size * place.inland();
            plain[i] = (float) (rise / (1 + Math.abs(rise) / (PLAIN_TOP * relief)));
        }
        float[] hills = Erosion.carve(side, uplift, lie, noise.part(2).seed(), done -> context.progress(0.8 * done));
        return sink(bend(hills), plain, context.get(PLAIN));
    }

    /** Moves the hills about by a cell or two, so that no ridge runs straight along the grid. */
    private float[] bend(float[] hills) {
        Noise east = noise.part(3);
        Noise north = noise.part(4);
        float[] bent = new float[hills.length];
        for (int i = 0; i < bent.length; i++) {
            double u = i % side;
            double v = i / side;
            bent[i] = (float) Cubic.at(hills, side, u + BEND * east.at(u / BEND_LENGTH, v / BEND_LENGTH, 2),
                    v + BEND * north.at(u / BEND_LENGTH, v / BEND_LENGTH, 2));
        }
        return bent;
    }

    private float[] sink(float[] hills, float[] plain, double share) {
        int[] land = IntStream.range(0, hills.length).filter(i -> plain[i] >= 0
                && Math.abs(position(i % side)) < 0.5 && Math.abs(position(i / side)) < 0.5).toArray();
        double top = Arrays.stream(land).mapToDouble(i -> hills[i]).max().orElseThrow();
        // For each cell, how far the hills must sink, as a share of the highest, for the plain to cover it.
        double[] depths = Arrays.stream(land)
                .mapToDouble(i -> (hills[i] / top * relief - plain[i]) / (relief - plain[i])).sorted().toArray();
        double depth = Math.max(FOOT / 2, depths[(int) (share * depths.length)]);
        float[] heights = new float[hills.length];
        for (int i = 0; i < hills.length; i++) {
            double hill = (hills[i] / top - depth) / (1 - depth) * relief;
            // The buried valleys show faintly in the plain, as they do where streams cross it.
            double floor = plain[i] * (1 + 0.33 * Math.min(0, hill) / (depth / (1 - depth) * relief));
            double ease = Math.max(0, 1 - Math.abs(hill - floor) / (FOOT * relief));
            heights[i] = (float) (Math.max(hill, floor) + ease * ease * FOOT * relief / 4);
        }
        return heights;
    }

    private Terrain sample(float[] shape, Grid grid, GenerationContext context) {
        float[] heights = new float[grid.count()];
        BitSet water = new BitSet();
        for (int row = 0; row < grid.rows(); row++) {
            context.progress(0.8 + 0.2 * row / grid.rows());
            for (int column = 0; column < grid.columns(); column++) {
                double x = grid.x(column + 0.5) / size;
                double y = grid.y(row + 0.5) / size;
                double height = Cubic.at(shape, side, index(x), index(y));
                boolean wet = height < 0 || form.isRiver(along(x, y), across(x, y));
                heights[row * grid.columns() + column] = (float) (form.base(along(x, y), across(x, y))
                        + (wet ? 0 : BANK + height));
                if (wet) {
                    water.set(row * grid.columns() + column);
                }
            }
        }
        return grid.terrain(heights, water);
    }

    private double position(int index) {
        return SPAN * ((index + 0.5) / side - 0.5);
    }

    private double index(double position) {
        return (position / SPAN + 0.5) * side - 0.5;
    }

    /** The landform's x: each seed turns it another way. */
    private double along(double x, double y) {
        return cosine * x + sine * y;
    }

    private double across(double x, double y) {
        return cosine * y - sine * x;
    }
}
