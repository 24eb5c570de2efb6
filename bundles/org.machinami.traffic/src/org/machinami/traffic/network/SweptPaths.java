package org.machinami.traffic.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.machinami.geometry.plane.Frame;

/**
 * Finds the conflicts of one intersection by moving the largest vehicle along each of its turns. Since they come from
 * the shapes, they hold for a junction of any form.
 */
final class SweptPaths {
    private static final double STEP = 0.25;
    /** Metres kept between bodies, which also covers what lies between two steps. */
    private static final double MARGIN = 0.2;
    /** How far a corner of a body moves from one sample to the next, at most. Straight on, that takes several steps. */
    private static final double MOVE = 1.05;
    /** Metres between the middles of two vehicles of which one follows the other, at least. */
    private static final double FOLLOWING = VehicleKind.LONGEST + 1.5;

    private final List<Turn> turns;
    private final Body[][] bodies;
    /** Of each body along its turn, and then of one more beyond the last. */
    private final double[][] positions;

    SweptPaths(List<Turn> turns) {
        this.turns = turns;
        bodies = new Body[turns.size()][];
        positions = new double[turns.size()][];
        IntStream.range(0, turns.size()).forEach(this::sample);
    }

    private void sample(int index) {
        Turn turn = turns.get(index);
        List<Body> kept = new ArrayList<>();
        DoubleStream.Builder places = DoubleStream.builder();
        Body next = body(turn, -Body.AXLE);
        for (double at = -Body.AXLE; at < turn.length() + Body.AXLE; at += STEP) {
            Body body = next;
            next = body(turn, at + STEP);
            if (kept.isEmpty() || at + STEP >= turn.length() + Body.AXLE
                    || !slides(kept.get(kept.size() - 1).frame(), next.frame())) {
                kept.add(body);
                places.add(at);
            }
        }
        bodies[index] = kept.toArray(Body[]::new);
        positions[index] = places.add(turn.length() + Body.AXLE).build().toArray();
    }

    private static Body body(Turn turn, double at) {
        return new Body(VehicleKind.LONGEST, VehicleKind.WIDEST).place(turn.sweep(), Turn.LEAD + at);
    }

    /** Whether the two together cover all that lies between them, to within the margin. */
    private static boolean slides(Frame from, Frame to) {
        double swing = Math.abs(from.cos() * to.sin() - from.sin() * to.cos()) * VehicleKind.LONGEST / 2;
        return swing < MARGIN && from.u(to.x(), to.y()) + swing < MOVE;
    }

    /** Fills in the entries of its own turns and of some ways. */
    void find(List<Way> ways, Conflicts[] ofTurns, Conflicts[] ofWays) {
        List<double[]> wayClears = ways.stream()
                .map(way -> IntStream.range(0, turns.size()).mapToDouble(turn -> clear(turn, way)).toArray()).toList();
        for (int i = 0; i < ways.size(); i++) {
            ofWays[ways.get(i).id()] = conflicts(wayClears.get(i), new int[0], 0);
        }
        for (int i = 0; i < turns.size(); i++) {
            int own = i;
            double[] clears = new double[turns.size()];
            double parting = VehicleKind.LONGEST;
            for (int other = 0; other < clears.length; other++) {
                boolean follows = turns.get(other).from() == turns.get(own).from();
                clears[other] = clear(other, own, follows ? FOLLOWING : Double.NEGATIVE_INFINITY);
                double shared = follows && other != own ? clear(own, other, Double.NEGATIVE_INFINITY) : 0;
                parting = shared > parting ? shared : parting;
            }
            ofTurns[turns.get(own).id()] = conflicts(clears,
                    IntStream.range(0, ways.size()).filter(way -> !Double.isNaN(wayClears.get(way)[own]))
                            .map(way -> ways.get(way).id()).toArray(),
                    parting);
        }
    }

    private Conflicts conflicts(double[] clears, int[] ways, double parting) {
        return new Conflicts(
                IntStream.range(0, clears.length).filter(i -> !Double.isNaN(clears[i])).map(i -> turns.get(i).id())
                        .toArray(),
                Arrays.stream(clears).filter(clear -> !Double.isNaN(clear)).toArray(), ways, parting);
    }

    /**
     * Where a vehicle on one turn has left another's ground; NaN if it never touches it.
     *
     * @param lead metres by which it is known to be ahead
     */
    private double clear(int turn, int other, double lead) {
        for (int i = bodies[turn].length - 1; i >= 0;) {
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j < bodies[other].length && positions[turn][i] - positions[other][j] >= lead;) {
                double gap = bodies[turn][i].gap(bodies[other][j]) - MARGIN;
                if (gap < 0) {
                    return positions[turn][i + 1];
                }
                least = Math.min(least, gap);
                j += 1 + (int) (gap / MOVE / 2);
            }
            // Half of each gap is left for the other vehicle's skipped steps.
            i -= 1 + (int) Math.min(bodies[turn].length, least / MOVE / 2);
        }
        return Double.NaN;
    }

    private double clear(int turn, Way way) {
        int steps = (int) Math.ceil(way.track().length() / STEP);
        double[] place = new double[3];
        for (int i = bodies[turn].length - 1; i >= 0;) {
            double least = Double.POSITIVE_INFINITY;
            for (int j = 0; j <= steps;) {
                double along = way.track().length() * j / steps;
                way.track().locate(along, place, 0);
                double gap = gap(bodies[turn][i], place[0], place[1], way.slack(along));
                if (gap < 0) {
                    return positions[turn][i + 1];
                }
                least = Math.min(least, gap);
                j += 1 + (int) (gap / STEP / 2);
            }
            i -= 1 + (int) (least / MOVE / 2);
        }
        return Double.NaN;
    }

    private static double gap(Body body, double x, double y, double slack) {
        return body.distance(x, y) - Body.PERSON - slack - MARGIN;
    }

    /** Whether a person who stood at a corner could be touched. */
    boolean reaches(Corner corner) {
        return Arrays.stream(bodies).flatMap(Arrays::stream)
                .anyMatch(body -> gap(body, corner.point().x(), corner.point().y(), corner.slack()) < 0);
    }
}
