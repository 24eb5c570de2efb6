package org.machinami.traffic.motion;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.network.Body;

/**
 * Looks for collisions after each step, from the agents' shapes and places alone, and knows nothing of who had the
 * right of way. Vehicles are filed in a hash of square cells, in four of which all that can touch a point must lie.
 */
final class CollisionCheck {
    /** Metres between the middles of two vehicles that touch, at most; a cell is twice as wide. */
    private static final double REACH = 5;
    /** Metres of height that part a bridge from what is under it. */
    private static final double STOREY = 2.5;

    private final Set<List<Trip>> collisions = new LinkedHashSet<>();
    private final double[] place = new double[3];
    /** The last body in each cell, and the one before each; they count from 1. */
    private int[] heads = {};
    private int[] before = {};
    private Body[] bodies = {};

    /** Each pair that has ever touched, once. */
    Set<List<Trip>> collisions() {
        return collisions;
    }

    void check(List<Car> cars, List<Walker> walkers) {
        if (cars.size() >= before.length) {
            before = new int[2 * cars.size() + 1];
            bodies = new Body[before.length];
            heads = new int[Integer.highestOneBit(before.length) * 8];
        }
        Arrays.fill(heads, 0);
        for (int i = 0; i < cars.size(); i++) {
            Body body = cars.get(i).locate(0);
            touch(cars, cars.get(i), body, body.x(), body.y(), body.z());
            int cell = cell(index(body.x()), index(body.y()));
            bodies[i + 1] = body;
            before[i + 1] = heads[cell];
            heads[cell] = i + 1;
        }
        for (int i = 0; i < walkers.size() && !cars.isEmpty(); i++) {
            Walker walker = walkers.get(i);
            walker.locate(walker.along, place);
            touch(cars, walker, null, place[0], place[1], place[2]);
        }
    }

    /** @param body null for a person */
    private void touch(List<Car> cars, Agent agent, @Nullable Body body, double x, double y, double z) {
        int column = index(x - REACH);
        int row = index(y - REACH);
        for (int corner = 0; corner < 4; corner++) {
            for (int entry = heads[cell(column + (corner & 1), row + (corner >> 1))]; entry != 0;
                    entry = before[entry]) {
                Body other = bodies[entry];
                if ((body == null ? other.distance(x, y) < Body.PERSON : body.gap(other) < 0)
                        && Math.abs(other.z() - z) < STOREY) {
                    collisions.add(List.of(cars.get(entry - 1).trip, agent.trip));
                }
            }
        }
    }

    private static int index(double metres) {
        return (int) (metres * (0.5 / REACH) + (1 << 24));
    }

    private int cell(int column, int row) {
        return (column * 0x9E3779B1 >>> 8) + row & heads.length - 1;
    }
}
