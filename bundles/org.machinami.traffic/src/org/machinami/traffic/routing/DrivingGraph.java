package org.machinami.traffic.routing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

import org.machinami.core.Journey;
import org.machinami.traffic.network.Approach;
import org.machinami.traffic.network.Network;
import org.machinami.traffic.network.Place;
import org.machinami.traffic.network.Turn;
import org.machinami.traffic.routing.Graph.Arc;

/** The streets as a navigation graph whose nodes are the ends of their lanes. A tag is the id of an approach. */
final class DrivingGraph {
    /** Metres a second squared, for the time that slowing down and speeding up again loses. */
    private static final double ACCELERATION = 2;

    /** Seconds that a vehicle usually waits at a stop line. */
    private static final double GIVING_WAY = 10;

    private final Network network;
    private final Graph graph;
    private final List<List<Arc>> entries = new ArrayList<>();

    DrivingGraph(Network network) {
        this.network = network;
        network.approaches().forEach(approach -> entries.add(new ArrayList<>()));
        List<Arc> arcs = new ArrayList<>();
        for (Approach approach : network.approaches()) {
            Map<Integer, Double> onward = new TreeMap<>();
            approach.turns().forEach(turn -> onward.merge(turn.to().approach(), seconds(turn), Math::min));
            onward.forEach((id, seconds) -> {
                Approach next = network.approaches().get(id);
                entries.get(id).add(new Arc(approach.id(), id, seconds, id));
                arcs.add(new Arc(approach.id(), id, seconds + next.length() / next.speed(), id));
            });
        }
        graph = new Graph(
                network.approaches().stream()
                        .map(approach -> new Graph.Vertex(approach.lanes().get(0).track().point(approach.length()),
                                Journey.Type.LANE, approach.rank()))
                        .toList(),
                arcs, true, network.approaches().stream().mapToDouble(Approach::speed).max().orElse(1));
    }

    private double seconds(Turn turn) {
        double slowing = turn.from().speed() - (turn.mustStop() ? 0 : turn.speed());
        return turn.length() / turn.speed() + slowing * slowing / (turn.from().speed() * ACCELERATION)
                + (turn.mustStop() ? GIVING_WAY : 0)
                + network.signal(turn).map(signal -> signal.delay(true)).orElse(0.0);
    }

    /** @param starts the places on lanes from which it may set out */
    Graph.View journey(List<Place.Stop> starts, double rank, Place to, double secondBest, long seed) {
        List<Arc> ends = new ArrayList<>();
        for (Place.Stop out : starts) {
            Approach street = out.approach();
            ends.add(new Arc(graph.source(), street.id(), seconds(out, 1), street.id()));
            to.stops().stream().filter(in -> in.approach() == street && in.share() >= out.share())
                    .forEach(in -> ends
                            .add(new Arc(graph.source(), graph.sink(), seconds(out, in.share()), street.id())));
        }
        to.stops().forEach(in -> entries.get(in.approach().id()).forEach(
                turn -> ends.add(new Arc(turn.from(), graph.sink(), turn.seconds() + seconds(in, 0), turn.to()))));
        return graph.journey(vertex(starts.get(0), rank), vertex(to.stops().get(0), to.rank()), ends, secondBest, seed);
    }

    private static Graph.Vertex vertex(Place.Stop stop, double rank) {
        return new Graph.Vertex(stop.approach().lanes().get(0).track().point(stop.share() * stop.approach().length()),
                Journey.Type.KERB, rank);
    }

    private static double seconds(Place.Stop stop, double share) {
        return Math.abs(share - stop.share()) * stop.approach().length() / stop.approach().speed();
    }

    /**
     * The turns along some approaches, from a lane of the first that leads on. A vehicle keeps its lane where it can.
     */
    List<Turn> turns(int[] approaches, int lane) {
        Turn[] turns = new Turn[approaches.length - 1];
        int[] lanes = new int[approaches.length];
        for (int i = 0; i < turns.length; i++) {
            int wanted = i == 0 || network.approaches().get(approaches[i - 1]).lanes().size() == 1 ? lane
                    : lanes[i - 1];
            int best = -1;
            for (Turn turn : network.approaches().get(approaches[i]).turns()) {
                int index = turn.from().index();
                best = turn.to().approach() == approaches[i + 1]
                        && (best < 0 || Math.abs(index - wanted) < Math.abs(best - wanted)) ? index : best;
            }
            lanes[i] = best;
        }
        for (int i = 0; i < turns.length; i++) {
            for (Turn turn : network.approaches().get(approaches[i]).turns()) {
                if (turn.from().index() == lanes[i] && turn.to().approach() == approaches[i + 1]
                        && turn.to().index() == lanes[i + 1]) {
                    turns[i] = turn;
                }
            }
        }
        return List.of(turns);
    }
}
