package org.machinami.io.osm.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Omission;
import org.machinami.core.io.ImportContext;
import org.machinami.geodata.Antimeridian;
import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Omissions.Features;
import org.machinami.geodata.Tags;
import org.machinami.geometry.Point;

/**
 * The roads or the buildings of a file, and a count of all else that it holds. A second pass fetches their nodes, so
 * that no others are ever held.
 */
final class Ways implements OsmFile.Visitor {
    /** Bytes of heap for each node of a way, until the city is made. */
    private static final int OVERHEAD = 400;
    private static final Map<Features, String> KEYS = Map.of(Features.ROADS, "highway", Features.BUILDINGS, "building");

    private final Path file;
    private final Features wanted;
    private final Omissions omissions;
    private final List<long[]> nodes = new ArrayList<>();
    private final List<Map<String, String>> tags = new ArrayList<>();
    private final List<String> remarks = new ArrayList<>();
    private long count;

    /** A way, or the part of a road between nodes that the file lacks. */
    record Way(List<Point> points, Map<String, String> tags) {
    }

    private Ways(Path file, Features wanted) {
        this.file = file;
        this.wanted = wanted;
        omissions = new Omissions(file);
    }

    static List<Way> of(Features wanted, Path file, ImportContext context) throws IOException {
        Ways reader = new Ways(file, wanted);
        OsmFile.scan(file, reader);
        List<Way> ways = reader.placed();
        List<Omission> omissions = reader.omissions.list();
        if (ways.isEmpty()) {
            String reasons = Stream.concat(reader.remarks.stream()
                    .map(remark -> "it ends with the remark '" + remark + "'"),
                    omissions.stream().filter(each -> each.features().equals(wanted.id())).map(Omission::message))
                    .collect(Collectors.joining("; "));
            throw new InputException("bad-osm", Location.of(file), "it holds no way with the tag '" + KEYS.get(wanted)
                    + "' and its nodes; " + (reasons.isEmpty() ? "name a file that does" : reasons));
        }
        reader.remarks.forEach(remark -> context.warn("map-incomplete", Location.of(file),
                "the server has ended it with the remark '" + remark + "', so it may be incomplete; fetch it again, "
                        + "for a smaller area or with a longer time-out"));
        omissions.forEach(context::leaveOut);
        return ways;
    }

    /** A way may be both a road and a building. */
    private static List<Features> kindsOf(Map<String, String> tags) {
        return Stream.of(Features.ROADS, Features.BUILDINGS)
                .filter(kind -> !tags.getOrDefault(KEYS.get(kind), "no").equals("no")).toList();
    }

    /** Counts it if it is not wanted, and tells whether it is. */
    private boolean isWanted(Map<String, String> own, String element) {
        List<Features> kinds = kindsOf(own);
        if (kinds.isEmpty()) {
            omissions.add(Features.FEATURES, Cause.OTHER_KIND).like(element);
        }
        kinds.stream().filter(kind -> kind != wanted).forEach(kind -> omissions.add(kind, Cause.NOT_ASKED_FOR));
        return kinds.contains(wanted);
    }

    @Override
    public void taggedNode() {
        omissions.add(Features.FEATURES, Cause.OTHER_KIND).like("nodes");
    }

    @Override
    public void way(long[] ids, Map<String, String> given) {
        // A way without tags is a part of a relation, which is counted.
        Map<String, String> own = Tags.cleaned(given);
        if (own.isEmpty() || !isWanted(own, "ways")) {
            return;
        }
        if (wanted == Features.ROADS && "yes".equals(own.get("area"))) {
            omissions.add(wanted, Cause.AREA);
            return;
        }
        nodes.add(ids);
        tags.add(own);
        count += ids.length;
        if (count > Runtime.getRuntime().maxMemory() / OVERHEAD) {
            throw new InputException("too-large", Location.of(file),
                    "its ways have over " + count + " nodes; cut out the town with 'osmium extract'");
        }
    }

    @Override
    public void relation(Map<String, String> given) {
        if (isWanted(Tags.cleaned(given), "relations")) {
            omissions.add(wanted, Cause.RELATION);
        }
    }

    @Override
    public void remark(String text) {
        remarks.add(text.replaceAll("\\s+", " "));
    }

    private List<Way> placed() throws IOException {
        Map<Long, Optional<Point>> places = new HashMap<>();
        nodes.stream().flatMapToLong(Arrays::stream).forEach(id -> places.put(id, Optional.empty()));
        OsmFile.scan(file, new OsmFile.Visitor() {
            @Override
            public void node(long id, double lon, double lat) {
                places.replace(id, Optional.of(Antimeridian.place(lon, lat)));
            }
        });
        List<Way> ways = new ArrayList<>();
        for (int i = 0; i < nodes.size(); i++) {
            List<Optional<Point>> points = Arrays.stream(nodes.get(i))
                    .mapToObj(id -> places.getOrDefault(id, Optional.empty())).toList();
            boolean isWhole = points.size() > 1 && points.stream().allMatch(Optional::isPresent);
            if (!isWhole) {
                omissions.add(wanted, Cause.MISSING_NODE);
            }
            if (isWhole || wanted == Features.ROADS) {
                for (List<Point> run : runs(points)) {
                    ways.add(new Way(run, tags.get(i)));
                }
            }
        }
        return ways;
    }

    /** The lines between the gaps. */
    private static List<List<Point>> runs(List<Optional<Point>> points) {
        List<List<Point>> runs = new ArrayList<>(List.of(new ArrayList<>()));
        for (Optional<Point> point : points) {
            point.ifPresentOrElse(runs.get(runs.size() - 1)::add, () -> runs.add(new ArrayList<>()));
        }
        runs.removeIf(run -> run.size() < 2);
        return runs;
    }
}
