package org.machinami.geometry.graph;

import java.util.Arrays;

/** A priority queue of ints by a double key, on primitive arrays. An item may be in it more than once. */
public final class MinHeap {
    private double[] keys = new double[64];
    private int[] items = new int[64];
    private int size;

    public boolean isEmpty() {
        return size == 0;
    }

    public void clear() {
        size = 0;
    }

    public void add(int item, double key) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
            items = Arrays.copyOf(items, size * 2);
        }
        int at = size++;
        for (; at > 0 && keys[(at - 1) / 2] > key; at = (at - 1) / 2) {
            keys[at] = keys[(at - 1) / 2];
            items[at] = items[(at - 1) / 2];
        }
        keys[at] = key;
        items[at] = item;
    }

    public double leastKey() {
        return keys[0];
    }

    /** Removes the item with the least key. */
    public int poll() {
        int least = items[0];
        size--;
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && keys[child + 1] < keys[child] ? 1 : 0;
            if (keys[child] >= keys[size]) {
                break;
            }
            keys[at] = keys[child];
            items[at] = items[child];
            at = child;
        }
        keys[at] = keys[size];
        items[at] = items[size];
        return least;
    }
}
