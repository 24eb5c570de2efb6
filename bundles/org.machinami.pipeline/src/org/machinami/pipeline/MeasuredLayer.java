package org.machinami.pipeline;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ElevationGrid;
import org.machinami.core.io.ReadOptions;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

/**
 * A layer from a grid of measurements, such as population. It lies where its coordinate system puts it, or is stretched
 * over the terrain if either has none. Like a picture it gives values from 0 to 1.
 */
final class MeasuredLayer {
    /** Tells the readers of elevation that the values are no heights, and have no bounds and no unit. */
    private static final ReadOptions ANY_VALUES = new ReadOptions(Map.of("values", "any"), null, 0);
    /** A terrain cell is the mean of so many samples each way. */
    private static final int SAMPLES = 3;

    private MeasuredLayer() {
    }

    static float[] cells(Path file, City city, Inputs inputs) {
        ElevationGrid grid = read(file, inputs);
        DoubleSummaryStatistics range = IntStream.range(0, grid.heights().length).mapToDouble(i -> grid.heights()[i])
                .filter(Double::isFinite).summaryStatistics();
        boolean isFraction = range.getMin() >= 0 && range.getMax() <= 1;
        double low = isFraction ? 0 : Math.min(0, range.getMin());
        double high = isFraction ? 1 : Math.max(0, range.getMax());
        if (!isFraction) {
            inputs.warn("layer-scaled", Location.of(file),
                    "a layer runs from 0 to 1, so its values from " + show(low)
                    + " to " + show(high) + " are scaled to that");
        }
        Ground ground = new Ground(city.getTerrain());
        UnaryOperator<Point> toCell = placement(grid, city, ground, file);
        float[] values = new float[ground.columns() * ground.rows()];
        int uncovered = 0;
        for (int cell = 0; cell < values.length; cell++) {
            OptionalDouble mean = samples(ground, cell).map(toCell).mapToDouble(at -> valueAt(grid, at))
                    .filter(Double::isFinite).average();
            values[cell] = (float) ((mean.orElse(low) - low) / (high - low));
            uncovered += mean.isEmpty() ? 1 : 0;
        }
        if (uncovered > 0) {
            inputs.warn("layer-gap", Location.of(file), "it has no value for " + uncovered + " of the terrain's "
                    + values.length + " cells, which are read as 0; if that is not meant, check that both are of one "
                    + "place");
        }
        return values;
    }

    /** With the digits that a float has. */
    private static String show(double value) {
        return new BigDecimal(Float.toString((float) value)).stripTrailingZeros().toPlainString();
    }

    private static ElevationGrid read(Path file, Inputs inputs) {
        try {
            return inputs.read(file, ElevationGrid.class, ANY_VALUES);
        } catch (InputException e) {
            throw e.diagnostics().get(0).code().equals("unknown-format") ? Paintings.unreadable(file) : e;
        }
    }

    private static Stream<Point> samples(Ground ground, int cell) {
        double step = ground.cellSize() / SAMPLES;
        double west = ground.x(cell % ground.columns()) - (SAMPLES - 1) * step / 2;
        double south = ground.y(cell / ground.columns()) - (SAMPLES - 1) * step / 2;
        return IntStream.range(0, SAMPLES * SAMPLES)
                .mapToObj(i -> new Point(west + i % SAMPLES * step, south + i / SAMPLES * step));
    }

    /** From the city's metres to the grid's columns and rows. */
    private static UnaryOperator<Point> placement(ElevationGrid grid, City city, Ground ground, Path file) {
        ElevationGrid.Crs crs = grid.crs();
        if (crs == null || city.getGeoreference() == null) {
            return at -> new Point((at.x() - ground.west()) / (ground.east() - ground.west()) * grid.columns(),
                    (ground.north() - at.y()) / (ground.north() - ground.south()) * grid.rows());
        }
        Projection local = Georeferencing.of(city);
        Projection own;
        try {
            own = new Projection(crs.definition(), grid.west(), grid.north());
        } catch (IllegalArgumentException e) {
            throw new InputException("bad-layer", Location.of(file),
                    "its coordinate system cannot be used; reproject it with 'gdalwarp -t_srs EPSG:4326'");
        }
        return at -> {
            Point place = local.toLonLat(at.x(), at.y());
            Point offset = own.fromLonLat(place.x(), place.y());
            return new Point(offset.x() / grid.cellWidth(), -offset.y() / grid.cellHeight());
        };
    }

    private static double valueAt(ElevationGrid grid, Point cell) {
        boolean isWithin = cell.x() >= 0 && cell.x() < grid.columns() && cell.y() >= 0 && cell.y() < grid.rows();
        return isWithin ? grid.heights()[(int) cell.y() * grid.columns() + (int) cell.x()] : Double.NaN;
    }
}
