package org.machinami.metrics.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Envelope;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;

/** Kilometres of road on a square kilometre of land, by its slope and by its distance from the sea. */
final class Densities {
    /** The lower ends of the classes, in percent and in metres. */
    private static final int[] SLOPES = {0, 2, 5, 10, 20, 40};
    private static final int[] DISTANCES = {0, 250, 500, 1000, 2000, 4000};
    /** Metres. Higher water is a river or a lake. */
    private static final double SEA_LEVEL = 0.5;
    private final Ground ground;
    private final double[] metres;
    private final Envelope reach = new Envelope();

    /** @param lines in the terrain's metres */
    Densities(List<Segment> lines, Ground ground) {
        this.ground = ground;
        metres = new double[ground.columns() * ground.rows()];
        for (Segment line : lines) {
            int pieces = (int) Math.min(1e4, Math.ceil(4 * line.length() / ground.cellSize()));
            for (int i = 0; i < pieces; i++) {
                Point at = line.at((i + 0.5) / pieces);
                if (ground.contains(at.x(), at.y())) {
                    metres[ground.index(ground.column(at.x()), ground.row(at.y()))] += line.length() / pieces;
                    reach.expandToInclude(ground.column(at.x()), ground.row(at.y()));
                }
            }
        }
    }

    Map<String, Number> bySlope() {
        return classes(SLOPES, "%",
                cell -> 100 * ground.slopeAt(ground.x(cell % ground.columns()), ground.y(cell / ground.columns())));
    }

    /** All NaN if the terrain has no sea. */
    Map<String, Number> byCoast() {
        int columns = ground.columns();
        double[] away = IntStream.range(0, metres.length)
                .mapToDouble(cell -> ground.isWater(cell % columns, cell / columns)
                        && ground.height(cell % columns, cell / columns) <= SEA_LEVEL ? 0 : Double.POSITIVE_INFINITY)
                .toArray();
        // A pass from each corner over the eight neighbours, which is at most 8 % too long.
        for (int step : new int[] {1, -1}) {
            for (int cell = step > 0 ? 0 : away.length - 1; cell >= 0 && cell < away.length; cell += step) {
                for (int i = 0; i < 4; i++) {
                    int column = cell % columns + (i == 3 ? -step : i - 1);
                    int row = cell / columns - (i == 3 ? 0 : step);
                    if (column >= 0 && column < columns && row >= 0 && row < ground.rows()) {
                        away[cell] = Math.min(away[cell],
                                away[row * columns + column] + (i % 2 == 0 ? Math.sqrt(2) : 1));
                    }
                }
            }
        }
        return classes(DISTANCES, "m", cell -> (away[cell] - 0.5) * ground.cellSize());
    }

    /** Over the land in the box round the roads. */
    private Map<String, Number> classes(int[] ends, String unit, IntToDoubleFunction value) {
        double[] road = new double[ends.length];
        int[] cells = new int[ends.length];
        for (int cell = 0; cell < metres.length; cell++) {
            int column = cell % ground.columns();
            int row = cell / ground.columns();
            double own = reach.contains(column, row) && !ground.isWater(column, row) ? value.applyAsDouble(cell)
                    : Double.NaN;
            if (Double.isFinite(own)) {
                int found = Arrays.binarySearch(ends, (int) own);
                road[found >= 0 ? found : -found - 2] += metres[cell];
                cells[found >= 0 ? found : -found - 2]++;
            }
        }
        Map<String, Number> figures = new LinkedHashMap<>();
        for (int i = 0; i < ends.length; i++) {
            figures.put(
                    (i + 1 < ends.length ? ends[i] + "_to_" + ends[i + 1] : "over_" + ends[i])
                            + (unit.equals("%") ? "_percent" : "_m"),
                    1000 * road[i] / (cells[i] * ground.cellSize() * ground.cellSize()));
        }
        return figures;
    }
}
