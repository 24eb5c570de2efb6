package org.machinami.geometry.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;

import org.machinami.geometry.Point;

/** A spatial index that can grow: square buckets, each a linked list of the segments whose box touches it. */
final class SegmentGrid {
    /** A segment is filed this much wider, so that it stays filed when a split moves it by a rounding. */
    private static final double MARGIN = 0.1;
    private static final int MAX_SIDE = 2048;
    private static final int[] NOTHING = {};

    private final double west;
    private final double south;
    private final double size;
    private final int columns;
    private final int rows;
    /** The first entry of each bucket; entries count from 1, and 0 ends a list. */
    private final int[] heads;
    private int[] nextEntry = new int[64];
    private int[] segmentOf = new int[64];
    private int[] bucketOf = new int[64];
    private int entries = 1;
    private int[] seenIn = new int[64];
    private int query;
    private int[] found = new int[64];

    /** Segments outside the bounds are filed in the nearest bucket: still found, only more slowly. */
    SegmentGrid(Point southWest, Point northEast, double bucket) {
        west = southWest.x();
        south = southWest.y();
        size = Math.max(bucket, Math.max(northEast.x() - west, northEast.y() - south) / MAX_SIDE);
        columns = (int) ((northEast.x() - west) / size) + 1;
        rows = (int) ((northEast.y() - south) / size) + 1;
        heads = new int[columns * rows];
    }

    void add(int segment, double x0, double y0, double x1, double y1) {
        if (segment >= seenIn.length) {
            seenIn = Arrays.copyOf(seenIn, segment * 2);
        }
        for (int row = row(Math.min(y0, y1) - MARGIN); row <= row(Math.max(y0, y1) + MARGIN); row++) {
            for (int column = column(Math.min(x0, x1) - MARGIN); column <= column(Math.max(x0, x1)
                    + MARGIN); column++) {
                if (entries == nextEntry.length) {
                    nextEntry = Arrays.copyOf(nextEntry, entries * 2);
                    segmentOf = Arrays.copyOf(segmentOf, entries * 2);
                    bucketOf = Arrays.copyOf(bucketOf, entries * 2);
                }
                bucketOf[entries] = row * columns + column;
                segmentOf[entries] = segment;
                nextEntry[entries] = heads[row * columns + column];
                heads[row * columns + column] = entries++;
            }
        }
    }

    /** Removes the segments from a number on. They must be the last that were added. */
    void truncate(int segmentCount) {
        while (entries > 1 && segmentOf[entries - 1] >= segmentCount) {
            entries--;
            heads[bucketOf[entries]] = nextEntry[entries];
        }
    }

    /** Every segment that touches the box, and some near it, once each and in ascending order. */
    int[] near(double minX, double minY, double maxX, double maxY) {
        query++;
        int firstColumn = column(minX);
        int lastColumn = column(maxX);
        int lastRow = row(maxY);
        int count = 0;
        for (int row = row(minY); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                for (int entry = heads[row * columns + column]; entry != 0; entry = nextEntry[entry]) {
                    int segment = segmentOf[entry];
                    if (seenIn[segment] != query) {
                        seenIn[segment] = query;
                        found = count == found.length ? Arrays.copyOf(found, count * 2) : found;
                        found[count++] = segment;
                    }
                }
            }
        }
        // Sorted, so that no result depends on the size of the buckets.
        Arrays.sort(found, 0, count);
        return count == 0 ? NOTHING : Arrays.copyOf(found, count);
    }

    /** Whether one of the same segments passes a test, which may be asked of a segment more than once. */
    boolean anyNear(double minX, double minY, double maxX, double maxY, IntPredicate test) {
        int firstColumn = column(minX);
        int lastColumn = column(maxX);
        int lastRow = row(maxY);
        for (int row = row(minY); row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                for (int entry = heads[row * columns + column]; entry != 0; entry = nextEntry[entry]) {
                    if (test.test(segmentOf[entry])) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int column(double x) {
        return (int) Math.max(0, Math.min(columns - 1, (x - west) / size));
    }

    private int row(double y) {
        return (int) Math.max(0, Math.min(rows - 1, (y - south) / size));
    }
}
