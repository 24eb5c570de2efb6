package org.machinami.roads.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

import org.machinami.core.GenerationContext;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.RoadLines;
import org.machinami.geodata.MappedRoads;
import org.machinami.geodata.Tags;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Noding;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.engine.Firing;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** Lays the roads of a map, as the state that a grammar grows on from. */
final class StartingRoads {
    /** Metres of an access street and of a main road that one symbol stands for. */
    private static final double SHORT_SPAN = 80;
    private static final double LONG_SPAN = 200;
    private final GrowingNetwork network;
    private final MappedGraph web;
    private final Stretch.Firing firing;
    private final BitSet laid = new BitSet();
    private final List<Span> spans = new ArrayList<>();

    private StartingRoads(Surveyor surveyor, MappedGraph web, Rule rule) {
        network = surveyor.network();
        this.web = web;
        firing = new Stretch.Firing(rule, 0, 0, Firing.NONE);
        double[] heights = Levelling.of(web, surveyor.profile().ground());
        // The network is empty, so it numbers the nodes as the web does.
        IntStream.range(0, heights.length).forEach(node -> network.node(Station.free(web.point(node), heights[node])));
    }

    /** Returns the parts that lie on the ground. */
    static List<Span> lay(Path file, Surveyor surveyor, GenerationContext context) {
        MappedRoads map = MappedRoads.of(context.read(file, RoadLines.class), context.city(), file);
        List<Point> centres = context.city().getCentres().stream()
                .map(centre -> new Point(centre.getX(), centre.getY())).toList();
        MapTracer tracing = new MapTracer(surveyor.profile(), map.omissions());
        List<Noding.Piece<RoadKind>> kept = tracing.trace(map.ways(), centres);
        if (kept.isEmpty()) {
            throw new InputException("bad-roads", Location.of(file),
                    "none of its roads lies within the boundary; move the centre, or make the boundary larger");
        }
        map.omissions().list().forEach(context::leaveOut);
        if (map.unclassed() > 0) {
            context.warn("roads-unclassed", Location.of(file), "lines with no class are taken for access streets, "
                    + map.unclassed() + " in all; give them a 'highway' or a 'class'");
        }
        if (tracing.bridgedCount() > 0) {
            context.warn("roads-bridged", Location.of(file), "roads that are mapped on the ground meet the terrain's "
                    + "water, and become bridges there, " + tracing.bridgedCount() + " in all; use a smaller cell for "
                    + "the terrain, or set its voids = \"fill\" if that is no water");
        }
        Tags.credit(context.city(), map.ways().stream().map(MappedRoads.Way::tags));
        StartingRoads roads = new StartingRoads(surveyor, new MappedGraph(kept),
                new Rule("imported", context.location()));
        // From junctions and ends first, so that only a ring is begun in its middle.
        IntStream
                .concat(IntStream.range(0, roads.web.nodeCount()).filter(node -> roads.web.arms(node).size() != 2),
                        IntStream.range(0, roads.web.nodeCount()))
                .forEach(node -> roads.web.arms(node).forEach(edge -> roads.follow(node, edge)));
        return roads.spans;
    }

    private void follow(int start, int first) {
        int node = start;
        int edge = first;
        while (!laid.get(edge)) {
            RoadKind kind = web.kind(edge);
            Stretch stretch = new Stretch(kind.roadClass(), kind.width(), Double.POSITIVE_INFINITY, firing);
            int from = node;
            double room = kind.roadClass() == RoadClass.ACCESS ? SHORT_SPAN : LONG_SPAN;
            do {
                int next = web.other(edge, node);
                if (web.isApart(edge)) {
                    network.span(node, next, stretch, kind.structure());
                } else {
                    network.lay(node, network.station(next), kind.structure(), stretch);
                }
                laid.set(edge);
                room -= web.length(edge);
                node = next;
                edge = web.arms(node).size() == 2 ? web.arms(node).get(0) + web.arms(node).get(1) - edge : edge;
            } while (!laid.get(edge) && room > 0 && web.kind(edge).equals(kind));
            if (kind.structure() == Structure.GROUND && node != from) {
                spans.add(new Span(stretch, from, node));
            }
        }
    }
}
