package org.machinami.pipeline;

import java.util.Optional;

import org.machinami.geometry.Point;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;

/**
 * Picks a site for a town: level ground with much more level ground around it, low down and away from the terrain's
 * edge. Height counts because plateaus and craters are level too.
 */
final class SiteFinder {
    /** Slopes that count as level, and as too steep to build on. */
    private static final double LEVEL = 0.03;
    private static final double STEEP = 0.12;
    /** Metres: the town's core, its outskirts and its hinterland. */
    private static final double[] RADII = {150, 600, 2000};
    /** A site this many metres above the lowest land is worth half as much. */
    private static final double HALVING_HEIGHT = 100;
    /** A site nearer to the edge than this share of the terrain's shorter side loses in proportion. */
    private static final double MARGIN_SHARE = 0.3;

    private final Ground ground;
    private final int columns;
    private final int rows;
    /** The sums of levelness over all rectangles that start at the south-west corner. */
    private final double[] sums;
    private double lowest = Double.POSITIVE_INFINITY;

    SiteFinder(Ground ground) {
        this.ground = ground;
        columns = ground.columns();
        rows = ground.rows();
        int stride = columns + 1;
        sums = new double[stride * (rows + 1)];
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int at = (row + 1) * stride + column + 1;
                sums[at] = levelness(column, row) + sums[at - 1] + sums[at - stride] - sums[at - stride - 1];
                lowest = ground.isWater(column, row) ? lowest : Math.min(lowest, ground.height(column, row));
            }
        }
    }

    /** From 0 on water or a steep slope to 1 on level land. */
    private double levelness(int column, int row) {
        double slope = ground.slopeAt(ground.x(column), ground.y(row));
        return ground.isWater(column, row) ? 0 : Math.max(0, Math.min(1, (STEEP - slope) / (STEEP - LEVEL)));
    }

    /** Nothing if no land may be built on. */
    Optional<Point> best(Zoning zoning) {
        Point best = null;
        double bestScore = -1;
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                double score = ground.isWater(column, row) ? -1 : score(column, row);
                Point place = new Point(ground.x(column), ground.y(row));
                if (score > bestScore && zoning.allows(place, place)) {
                    bestScore = score;
                    best = place;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    private double score(int column, int row) {
        double toEdge = Math.min(Math.min(column, columns - 1 - column), Math.min(row, rows - 1 - row)) + 0.5;
        double offCentre = new Point(column + 0.5, row + 0.5).distance(new Point(columns / 2.0, rows / 2.0));
        double score = Math.min(1, toEdge / (MARGIN_SHARE * Math.min(columns, rows)))
                * (1 - 0.5 * offCentre / (columns + rows))
                / (1 + (ground.height(column, row) - lowest) / HALVING_HEIGHT);
        for (double radius : RADII) {
            score *= 0.01 + meanAround(column, row, (int) Math.ceil(radius / ground.cellSize()));
        }
        return score;
    }

    /** What lies off the terrain counts as 0. */
    private double meanAround(int column, int row, int reach) {
        int west = Math.max(0, column - reach);
        int east = Math.min(columns, column + reach + 1);
        int south = Math.max(0, row - reach) * (columns + 1);
        int north = Math.min(rows, row + reach + 1) * (columns + 1);
        double side = 2.0 * reach + 1;
        return (sums[north + east] - sums[north + west] - sums[south + east] + sums[south + west]) / (side * side);
    }
}
