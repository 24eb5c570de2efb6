package org.machinami.experiments;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one run gave, as it is kept on disk.
 *
 * @param figures by their columns in {@code runs.csv}; one that is not defined is NaN
 * @param error empty unless it failed
 * @param picture a PNG in Base64, or empty
 * @param formats those in which its city has been written
 */
public record Outcome(Map<String, Double> figures, double seconds, String error, String picture, List<String> formats) {
    Outcome writtenAs(List<String> more) {
        return new Outcome(figures, seconds, error, picture,
                Stream.concat(formats.stream(), more.stream()).distinct().toList());
    }

    public double figure(String name) {
        return figures.getOrDefault(name, Double.NaN);
    }

    /** The figures of all drivable roads go by their plain names, and others with their group's before them. */
    static Map<String, Double> flat(Map<String, Map<String, Number>> groups) {
        Map<String, Double> figures = new LinkedHashMap<>();
        groups.getOrDefault("drivable", Map.of()).forEach((name, value) -> figures.put(name, value.doubleValue()));
        groups.forEach((group, own) -> own.forEach((name, value) -> {
            if (!group.equals("drivable")) {
                figures.put(group + "." + name, value.doubleValue());
            }
        }));
        return figures;
    }
}
