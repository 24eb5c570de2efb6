package org.machinami.experiments;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.RoadLines;
import org.machinami.pipeline.Inputs;
import org.machinami.registry.Extensions;

/** The figures of a real network that a calibration aims at. */
record Target(RoadLines roads, String group, Map<String, Number> figures) {
    static final List<String> FIGURES = Curve.FIGURES.subList(0, 5);
    private static final String LENGTH = "median_segment_m";
    private static final double SHARE_TOLERANCE = 0.03;
    private static final double LENGTH_TOLERANCE = 0.15;
    private static final int FEWEST_NODES = 20;

    static Target read(Path file, String group, RunWarnings warnings) {
        Inputs inputs = new Inputs();
        RoadLines roads = inputs.read(file, RoadLines.class);
        warnings.addAll(inputs.warningsOfRoads());
        Map<String, Number> figures = Extensions.measure(roads).getOrDefault(group, Map.of());
        if (figures.getOrDefault("v", 0).intValue() < FEWEST_NODES || !roads.lonLat()) {
            throw new InputException("bad-roads", Location.of(file), "a target needs " + FEWEST_NODES + " junctions of "
                    + group + " roads that share their points, in WGS 84; use a larger map");
        }
        return new Target(roads, group, figures);
    }

    double figure(String name) {
        return figures.getOrDefault(name, Double.NaN).doubleValue();
    }

    /** How far a value is off, in tolerances. */
    double miss(String name, double value) {
        return name.equals(LENGTH) ? (value / figure(name) - 1) / LENGTH_TOLERANCE
                : (value - figure(name)) / SHARE_TOLERANCE;
    }

    String difference(String name, double value) {
        return name.equals(LENGTH) ? String.format(Locale.ROOT, "%+.1f %%", 100 * (value / figure(name) - 1))
                : String.format(Locale.ROOT, "%+.3f", value - figure(name));
    }
}
