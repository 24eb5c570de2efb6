package org.machinami.io.osm.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geometry.Point;

/** The ways of a file that have some tag. A second pass fetches their nodes, so that no others are ever held. */
final class Ways {
    /** Bytes of heap for each node of a way, until the city is made. */
    private static final int OVERHEAD = 400;
    private final Path file;
    private final String key;
    private final List<long[]> nodes = new ArrayList<>();
    private final List<Map<String, String>> tags = new ArrayList<>();
    private long count;

    /** A way, or a part of one between nodes that the file lacks. */
    record Way(List<Point> points, Map<String, String> tags, boolean isWhole) {
    }

    private Ways(Path file, String key) {
        this.file = file;
        this.key = key;
    }

    static List<Way> tagged(String key, Path file) throws IOException {
        List<Way> ways = new Ways(file, key).read();
        if (ways.isEmpty()) {
            throw new InputException("bad-osm", Location.of(file),
                    "it holds no way with the tag '" + key + "' and its nodes; name a file that does");
        }
        return ways;
    }

    private void keep(long[] ids, Map<String, String> own) {
        if (!own.getOrDefault(key, "no").equals("no")) {
            nodes.add(ids);
            tags.add(Map.copyOf(own));
            count += ids.length;
            if (count > Runtime.getRuntime().maxMemory() / OVERHEAD) {
                throw new InputException("too-large", Location.of(file),
                        "its ways have over " + count + " nodes; cut out the town with 'osmium extract'");
            }
        }
    }

    private List<Way> read() throws IOException {
        OsmFile.scan(file, new OsmFile.Visitor() {
            @Override
            public void way(long[] ids, Map<String, String> own) {
                keep(ids, own);
            }
        });
        Map<Long, Optional<Point>> places = new HashMap<>();
        nodes.stream().flatMapToLong(Arrays::stream).forEach(id -> places.put(id, Optional.empty()));
        OsmFile.scan(file, new OsmFile.Visitor() {
            @Override
            public void node(long id, double lon, double lat) {
                places.replace(id, Optional.of(new Point(lon + 0.0, lat + 0.0)));
            }
        });
        List<Way> ways = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            long[] ids = nodes.get(i);
            List<Point> run = new ArrayList<>();
            for (int at = 0; at <= ids.length; at++) {
                Optional<Point> place = at < ids.length ? places.getOrDefault(ids[at], Optional.empty())
                        : Optional.empty();
                place.ifPresent(run::add);
                if (place.isEmpty()) {
                    if (run.size() > 1) {
                        ways.add(new Way(List.copyOf(run), tags.get(i), run.size() == ids.length));
                    }
                    run.clear();
                }
            }
        }
        return ways;
    }
}
