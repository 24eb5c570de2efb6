package org.machinami.buildings.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

import org.machinami.core.Table;

/** Random draws that give the same bits on every platform. */
final class Draw {
    private Draw() {
    }

    /** Bell-shaped, within three deviations of the mean and never below a fifth of it. */
    static double around(SplittableRandom random, double mean, double spread) {
        double normal = 2 * (random.nextDouble() + random.nextDouble() + random.nextDouble()) - 3;
        return mean * Math.max(0.2, 1 + spread * normal);
    }

    static double between(SplittableRandom random, double low, double high) {
        return low + (high - low) * random.nextDouble();
    }

    /** An index in proportion to its weight; -1 if all are 0. */
    static int index(SplittableRandom random, double[] weights) {
        double rest = random.nextDouble() * Arrays.stream(weights).sum();
        int index = -1;
        for (int i = 0; i < weights.length && rest >= 0; i++) {
            index = weights[i] > 0 ? i : index;
            rest -= weights[i];
        }
        return index;
    }

    /** One of a cell's words, in proportion to their weights. */
    static String word(SplittableRandom random, List<Table.Entry> cell, String otherwise) {
        int index = index(random, cell.stream().mapToDouble(entry -> entry.low().getAsDouble()).toArray());
        return index < 0 ? otherwise : cell.get(index).text();
    }

    /** Evenly within a cell's range. */
    static double number(SplittableRandom random, List<Table.Entry> cell, double otherwise) {
        return cell.isEmpty() ? otherwise
                : between(random, cell.get(0).low().getAsDouble(), cell.get(0).high().getAsDouble());
    }

    static int whole(SplittableRandom random, List<Table.Entry> cell, int otherwise) {
        return cell.isEmpty() ? otherwise
                : random.nextInt((int) cell.get(0).low().getAsDouble(), (int) cell.get(0).high().getAsDouble() + 1);
    }
}
