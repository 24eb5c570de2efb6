package org.machinami.io.geojson.internal;

import java.util.HashMap;
import java.util.Map;

import org.machinami.geodata.Highways;

/** Turns the columns of Geofabrik's and BBBike's extracts back into the tags of OpenStreetMap. */
final class ExtractColumns {
    private ExtractColumns() {
    }

    static Map<String, String> asTags(Map<String, String> columns) {
        String fclass = columns.getOrDefault("fclass", "");
        String type = columns.getOrDefault("type", "");
        Map<String, String> tags = new HashMap<>(columns);
        if (fclass.equals("building")) {
            tags.putIfAbsent("building", type.isEmpty() ? "yes" : type);
        } else if (!fclass.isEmpty() && !columns.containsKey("class")) {
            tags.putIfAbsent("highway", fclass);
            // Both ways, forwards, or towards the line's start.
            tags.computeIfPresent("oneway",
                    (key, value) -> Map.of("B", "no", "F", "yes", "T", "-1").getOrDefault(value, value));
        } else if (!columns.containsKey("class") && (Highways.classOf(type).isPresent() || Highways.isNotForCars(type))
                && columns.containsKey("osm_id")) {
            tags.putIfAbsent("highway", type);
        }
        return tags;
    }
}
