package org.machinami.traffic.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;

import org.machinami.core.io.ExportFolder;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Georeference;
import org.machinami.streets.Intersection;
import org.machinami.streets.Mouth;
import org.machinami.text.Json;
import org.machinami.text.Xml;
import org.machinami.traffic.network.Approach;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Signal;
import org.machinami.traffic.network.Track;
import org.machinami.traffic.network.Turn;

/** A network in the plain XML that SUMO's netconvert reads, with its own lanes, turns, speeds and signal cycles. */
final class SumoNetwork {
    /** Metres: the width of a lane that has no neighbour to measure from. */
    private static final double SINGLE_LANE = 2.2;
    private final Network network;

    SumoNetwork(Network network) {
        this.network = network;
    }

    static String edge(int approach) {
        return "e" + approach;
    }

    void write(ExportFolder folder) {
        Xml.save(folder, "city.nod.xml", this::nodes);
        Xml.save(folder, "city.edg.xml", this::edges);
        Xml.save(folder, "city.con.xml", this::connections);
        Xml.save(folder, "city.tll.xml", this::signals);
        Xml.save(folder, "city.netccfg", xml -> xml.open("configuration").empty("node-files", "value", "city.nod.xml")
                .empty("edge-files", "value", "city.edg.xml")
                .empty("connection-files", "value", "city.con.xml").empty("tllogic-files", "value", "city.tll.xml")
                .empty("output-file", "value", "city.net.xml")
                .empty("lefthand", "value", network.city().isDriveOnLeft())
                .empty("offset.disable-normalization", "value", true)
                .empty("xml-validation", "value", "never").close());
    }

    private void nodes(Xml xml) throws XMLStreamException {
        xml.open("nodes");
        Georeference reference = network.city().getGeoreference();
        if (reference != null) {
            xml.empty("location", "netOffset", pair(new Point(-reference.getEasting(), -reference.getNorthing())),
                    "convBoundary", "0,0,0,0", "origBoundary", "0,0,0,0", "projParameter", reference.getProjection());
        }
        Map<Integer, List<Approach>> entries = network.approaches().stream()
                .collect(Collectors.groupingBy(approach -> approach.to().id()));
        Set<Integer> stopping = network.turns().stream().filter(Turn::mustStop).map(turn -> network.at(turn).id())
                .collect(Collectors.toSet());
        for (Intersection node : network.intersections().stream().filter(each -> !each.mouths().isEmpty()).toList()) {
            List<Point> corners = corners(node, entries.getOrDefault(node.id(), List.of()));
            Point middle = new Point(corners.stream().mapToDouble(Point::x).sum() / corners.size(),
                    corners.stream().mapToDouble(Point::y).sum() / corners.size());
            String unsignalled = stopping.contains(node.id()) ? "priority_stop" : "priority";
            String type = network.signals().containsKey(node.id()) ? "traffic_light" : unsignalled;
            String shape = corners.stream()
                    .sorted(Comparator.comparingDouble(corner -> new Segment(middle, corner).heading()))
                    .map(SumoNetwork::pair).collect(Collectors.joining(" "));
            xml.empty("node", "id", "j" + node.id(), "x", Json.rounded(middle.x(), 2), "y", Json.rounded(middle.y(), 2),
                    "type", type, "rightOfWay", "edgePriority", "shape", shape);
        }
        xml.close();
    }

    /** Across each street where its lanes end, so that netconvert leaves their lengths alone. */
    private List<Point> corners(Intersection node, List<Approach> entries) {
        List<Point> corners = new ArrayList<>();
        for (Approach in : entries) {
            Segment line = new Segment(in.lanes().get(0).track().point(in.length()),
                    network.approaches().get(in.id() ^ 1).lanes().get(0).track().point(0));
            Collections.addAll(corners, line.at(-1.5 / line.length()), line.at(1 + 1.5 / line.length()));
        }
        if (entries.size() == 1) {
            Mouth mouth = node.mouths().get(0);
            corners.add(mouth.street().point(mouth.street().from(mouth.end(), 0), 0));
        }
        return corners;
    }

    private void edges(Xml xml) throws XMLStreamException {
        xml.open("edges");
        for (Approach approach : network.approaches()) {
            Track kerb = approach.lanes().get(0).track();
            Track inner = approach.lanes().get(approach.lanes().size() - 1).track();
            double apart = kerb.point(0).distance(inner.point(0));
            double width = kerb == inner ? SINGLE_LANE : apart / (approach.lanes().size() - 1);
            String shape = IntStream.range(0, kerb.cornerCount())
                    .mapToObj(i -> pair(new Segment(kerb.corner(i),
                            inner.point(kerb.distance(i) / kerb.length() * inner.length())).at(0.5)))
                    .collect(Collectors.joining(" "));
            xml.empty("edge", "id", edge(approach.id()), "from", "j" + approach.from().id(),
                    "to", "j" + approach.to().id(), "numLanes", approach.lanes().size(),
                    "speed", Json.rounded(approach.speed(), 2), "priority", priority(approach),
                    "width", Json.rounded(width, 2), "spreadType", "center", "shape", shape);
        }
        xml.close();
    }

    /** From 1 if every turn must stop, up to 3 if none must. */
    private static int priority(Approach approach) {
        if (approach.turns().stream().allMatch(Turn::mustStop)) {
            return 1;
        }
        return approach.turns().stream().anyMatch(Turn::mustStop) ? 2 : 3;
    }

    private void connections(Xml xml) throws XMLStreamException {
        xml.open("connections");
        for (Turn turn : network.turns()) {
            int steps = (int) Math.ceil(turn.length() / 2);
            xml.empty("connection", ends(turn, "speed", Json.rounded(turn.speed(), 2), "visibility", 100, "shape",
                    IntStream.rangeClosed(0, steps)
                            .mapToObj(i -> pair(turn.sweep().point(Turn.LEAD + turn.length() * i / steps)))
                            .collect(Collectors.joining(" "))));
        }
        xml.close();
    }

    private static Object[] ends(Turn turn, Object... more) {
        return Stream.concat(Stream.of("from", edge(turn.from().approach()), "to", edge(turn.to().approach()),
                "fromLane", turn.from().index(), "toLane", turn.to().index()), Arrays.stream(more)).toArray();
    }

    private void signals(Xml xml) throws XMLStreamException {
        xml.open("tlLogics");
        Map<Integer, List<Turn>> turnsAt = network.turns().stream()
                .collect(Collectors.groupingBy(turn -> network.at(turn).id()));
        for (Map.Entry<Integer, Signal> entry : network.signals().entrySet()) {
            Signal signal = entry.getValue();
            List<Turn> turns = turnsAt.getOrDefault(entry.getKey(), List.of());
            xml.open("tlLogic", "id", "j" + entry.getKey(), "type", "static", "programID", 0, "offset",
                    signal.offset());
            for (int phase = 0; phase < signal.phases(); phase++) {
                xml.empty("phase", "duration", signal.green(), "state",
                        state(signal, turns, phase, Signal.Aspect.GREEN));
                xml.empty("phase", "duration", Signal.AMBER, "state", state(signal, turns, phase, Signal.Aspect.AMBER));
                xml.empty("phase", "duration", Signal.ALL_RED, "state", state(signal, turns, phase, Signal.Aspect.RED));
            }
            xml.empty("phase", "duration", Signal.PEOPLE, "state", state(signal, turns, 0, Signal.Aspect.RED));
            xml.close();
            for (int i = 0; i < turns.size(); i++) {
                xml.empty("connection", ends(turns.get(i), "tl", "j" + entry.getKey(), "linkIndex", i));
            }
        }
        xml.close();
    }

    /** Only a turn that keeps straight on in its lane goes without giving way. */
    private static String state(Signal signal, List<Turn> turns, int phase, Signal.Aspect aspect) {
        return turns.stream().map(turn -> state(turn, signal, phase, aspect)).collect(Collectors.joining());
    }

    /** SUMO's letter: a capital G has the right of way, and an s must stop first. */
    private static String state(Turn turn, Signal signal, int phase, Signal.Aspect aspect) {
        if (!turn.isSignalled()) {
            return turn.mustStop() ? "s" : "g";
        } else if (signal.phase(turn) != phase || aspect == Signal.Aspect.RED) {
            return "r";
        } else if (aspect == Signal.Aspect.AMBER) {
            return "y";
        }
        return turn.side() == Turn.Side.STRAIGHT && turn.from().index() == turn.to().index() ? "G" : "g";
    }

    private static String pair(Point point) {
        return Json.rounded(point.x(), 2) + "," + Json.rounded(point.y(), 2);
    }
}
