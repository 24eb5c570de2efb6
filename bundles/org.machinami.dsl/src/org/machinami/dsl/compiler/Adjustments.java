package org.machinami.dsl.compiler;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;

/**
 * What the command line changes in a rule file.
 *
 * @param settings values as typed, by the name of a parameter
 * @param terrain an elevation file that replaces the city's terrain, and with it its centres
 * @param centre longitude and latitude, in place of the city's centres
 */
public record Adjustments(Map<String, String> settings, @Nullable Path terrain, @Nullable Point centre) {
    public static final Adjustments NONE = new Adjustments(Map.of(), null, null);

    /** With more settings, of which {@link Design#TERRAIN} replaces the terrain. */
    public Adjustments with(Map<String, String> values) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        all.putAll(values);
        String file = all.remove(Design.TERRAIN);
        return new Adjustments(all, file == null ? terrain : Path.of(file), centre);
    }

    /** As options of {@code machinami run}. */
    public List<String> options() {
        List<String> words = new ArrayList<>();
        Path file = terrain;
        Point place = centre;
        if (file != null) {
            Collections.addAll(words, "--terrain", file.toString());
        }
        if (place != null) {
            words.add("--centre=" + BigDecimal.valueOf(place.x()).toPlainString() + ","
                    + BigDecimal.valueOf(place.y()).toPlainString());
        }
        settings.forEach((name, value) -> Collections.addAll(words, "--set", name + "=" + value));
        return words;
    }
}
