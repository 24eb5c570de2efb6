package org.machinami.dsl.compiler;

import java.nio.file.Path;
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
}
