package org.machinami.traffic.routing;

import java.util.ArrayList;
import java.util.List;

import org.machinami.core.Journey;
import org.machinami.streets.Control;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Way;
import org.machinami.traffic.routing.Graph.Arc;

/** The footways as a navigation graph. A tag is twice a way's id, plus 1 if it is walked backwards. */
final class WalkingGraph {
    private static final double SPEED = 1.34;
    /** Seconds that looking out for vehicles takes: anywhere, and on a road that has priority. */
    private static final double LOOKING = 2;
    private static final double GIVING_WAY = 15;

    private final Graph graph;

    WalkingGraph(Network network) {
        List<Arc> arcs = new ArrayList<>();
        boolean[] crossing = new boolean[network.corners().size()];
        double[] ranks = new double[crossing.length];
        for (Way way : network.ways()) {
            boolean crosses = way.kind() == Way.Kind.CROSSING;
            double looking = way.mouth().control() == Control.PRIORITY ? GIVING_WAY : LOOKING;
            double seconds = way.track().length() / SPEED
                    + network.signal(way).map(signal -> signal.delay(false)).orElse(crosses ? looking : 0);
            arcs.add(new Arc(way.from().id(), way.to().id(), seconds, 2 * way.id()));
            arcs.add(new Arc(way.to().id(), way.from().id(), seconds, 2 * way.id() + 1));
            for (int corner : new int[] {way.from().id(), way.to().id()}) {
                crossing[corner] |= crosses;
                ranks[corner] = Math.max(ranks[corner], way.mouth().street().link(0).getRank());
            }
        }
        graph = new Graph(network.corners().stream()
                .map(corner -> new Graph.Vertex(corner.point(),
                        crossing[corner.id()] ? Journey.Type.CROSSING : Journey.Type.PAVEMENT, ranks[corner.id()]))
                .toList(), arcs, false, SPEED);
    }

    Graph.View journey(Place from, Place to, double secondBest, long seed) {
        Place.Door out = from.door().orElseThrow();
        Place.Door in = to.door().orElseThrow();
        List<Arc> ends = new ArrayList<>(List.of(
                new Arc(graph.source(), out.way().to().id(), seconds(out, out.way().track().length()),
                        2 * out.way().id()),
                new Arc(graph.source(), out.way().from().id(), seconds(out, 0), 2 * out.way().id() + 1),
                new Arc(in.way().from().id(), graph.sink(), seconds(in, 0), 2 * in.way().id()),
                new Arc(in.way().to().id(), graph.sink(), seconds(in, in.way().track().length()),
                        2 * in.way().id() + 1)));
        if (out.way() == in.way()) {
            ends.add(new Arc(graph.source(), graph.sink(), seconds(out, in.along()) + seconds(in, in.along()),
                    2 * in.way().id() + (in.along() < out.along() ? 1 : 0)));
        }
        return graph.journey(vertex(from), vertex(to), ends, secondBest, seed);
    }

    private static Graph.Vertex vertex(Place place) {
        return new Graph.Vertex(place.door().orElseThrow().path().point(0),
                place.type().equals(Place.ROAD) ? Journey.Type.KERB : Journey.Type.DOOR, place.rank());
    }

    private static double seconds(Place.Door door, double along) {
        return (door.path().length() + Math.abs(along - door.along())) / SPEED;
    }
}
