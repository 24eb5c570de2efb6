package org.machinami.terrain.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;

/** A broad valley between two ranges, with a river that winds along its floor. */
public final class ValleyTerrain implements Generator {
    private static final Parameter<Double> RIVER = Parameter.quantity("river", Unit.METRE, 80, 0, 300,
            "The width of the river, which is at least a cell and a half; 0 m for none.");
    /** In cells. A narrower river would break up where it runs diagonally. */
    private static final double MIN_RIVER = 1.5;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Landscape.SIZE, Grid.CELL, Landscape.RELIEF, Landscape.PLAIN, RIVER);
    }

    @Override
    public void generate(GenerationContext context) {
        double size = context.get(Landscape.SIZE);
        double river = context.get(RIVER) == 0 ? 0 : Math.max(context.get(RIVER), MIN_RIVER * context.get(Grid.CELL));
        Landscape.generate(new Valley(Landscape.noise(context), size, river / size), context);
    }

    /** The river runs towards negative x. */
    private record Valley(Noise noise, double size, double river) implements Landform {
        /** Half the width of the level strip in which the river meanders. */
        private static final double BELT = 0.025;
        private static final double FALL = 0.003;
        private static final double STEP = 1e-4;

        @Override
        public Place at(double x, double y) {
            double side = y - axis(x);
            double inland = Math.max(0, Math.abs(side) - BELT);
            // The floor opens into a basin, and mostly on one bank: a town may have no bridge.
            double basin = Noise.step(0.55, 0.1, Math.abs(x - noise.part(1).between(-0.1, 0.1)));
            double floor = (side > 0 ? 0.1 + 0.3 * basin : 0.1) + 0.08 * noise.part(2).at(4 * x, 4 * y, 2);
            double ranges = Noise.step(-0.8, 0.8, noise.part(3).at(3.5 * x, 3.5 * y, 3));
            double rise = 0.3 + 0.7 * Noise.step(0.3 * floor, Math.max(0, floor) + 0.02, inland);
            return new Place(inland + 0.002, inland == 0 ? 0 : (0.45 + 0.55 * ranges) * rise);
        }

        @Override
        public double base(double x, double y) {
            return 100 + FALL * size * (x + 1);
        }

        @Override
        public boolean isRiver(double x, double y) {
            if (Math.abs(y - axis(x)) > BELT + 2 * river) {
                return false;
            }
            double course = course(x);
            double slant = (course(x + STEP) - course) / STEP;
            return Math.abs(y - course) < river / 2 * Math.sqrt(1 + slant * slant);
        }

        private double axis(double x) {
            return -0.1 + 0.1 * noise.part(0).at(1.6 * x, 0, 2);
        }

        private double course(double x) {
            double swing = 0.55 + 0.35 * Math.max(-1, Math.min(1, noise.part(4).at(5 * x, 0, 1)));
            return axis(x) + BELT * swing * StrictMath.sin(40 * x + 2.5 * noise.part(5).at(4 * x, 0, 2));
        }
    }
}
