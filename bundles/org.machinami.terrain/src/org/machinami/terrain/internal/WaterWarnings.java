package org.machinami.terrain.internal;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.machinami.core.GenerationContext;
import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.io.ElevationGrid;
import org.machinami.geodata.SeaLevel;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.city.Terrain;

/**
 * Tells the user where water may be land, or land may be sea, and which setting decides.
 *
 * @param extent of the terrain, in the frame
 */
record WaterWarnings(ElevationGrid source, TerrainPlane frame, Extent extent, Location file,
        GenerationContext context) {
    private static final String SETTING = "voids = \"gaps\" (--set terrain.voids=gaps)";
    private static final List<String> COMPASS = List.of("south-west", "south", "south-east", "west", "middle", "east",
            "north-west", "north", "north-east");
    private static final int MOST_NAMED = 5;
    /** Of a gap's cells, at most about this many are placed on the terrain. */
    private static final int SAMPLES = 500;
    private static final double SQUARE_KILOMETRE = 1e6;
    /** Metres. Noise in a coastal plain stays above this. */
    private static final double SEA_FLOOR = -2;
    private static final double SEA_FLOOR_SHARE = 0.05;
    /** Metres. Every real coast comes lower than this somewhere. */
    private static final double HIGHEST_BEACH = 20;

    /** @param cellArea of a source cell, in square metres */
    void ofVoids(Voids.Findings findings, double cellArea) {
        List<String> gaps = findings.gaps().stream().sorted(Comparator.comparingInt(gap -> -gap.length))
                .flatMap(gap -> described(gap, cellArea).stream()).toList();
        if (!gaps.isEmpty()) {
            String more = gaps.size() > MOST_NAMED ? "; and " + (gaps.size() - MOST_NAMED) + " more" : "";
            context.warn("terrain-gap", file, "the survey seems to have a gap, which counts as water though its rim "
                    + "is no shore: " + String.join("; ", gaps.subList(0, Math.min(gaps.size(), MOST_NAMED))) + more
                    + "; add the missing tiles, or guess the ground there with " + SETTING
                    + ", or confirm it with voids = \"water\"");
        }
        if (findings.filledHoles() > 0) {
            context.warn("terrain-holes", file, findings.filledHoles() + " small holes without heights are taken for "
                    + "the places of buildings, and filled; confirm it with " + SETTING
                    + ", or set voids = \"water\" if they are ponds");
        }
        if (findings.doubtfulHoles() > 0) {
            context.warn("terrain-holes", file, findings.doubtfulHoles() + " small holes without heights count as "
                    + "water, but look like the places of buildings; fill them with " + SETTING
                    + ", or confirm it with voids = \"water\"");
        }
    }

    /** The size and place of its part on the terrain, if it has one. */
    private Optional<String> described(int[] gap, double cellArea) {
        int stride = gap.length / SAMPLES + 1;
        List<Point> places = IntStream.range(0, gap.length / stride).mapToObj(i -> inFile(gap[i * stride]))
                .map(frame.fromFile()).filter(extent::contains).toList();
        if (places.isEmpty()) {
            return Optional.empty();
        }
        Point mean = new Point(places.stream().mapToDouble(Point::x).average().orElseThrow(),
                places.stream().mapToDouble(Point::y).average().orElseThrow());
        Point middle = places.stream().min(Comparator.comparingDouble(mean::distance)).orElseThrow();
        int column = third((middle.x() - extent.west()) / extent.width());
        int row = third((middle.y() - extent.south()) / extent.height());
        String text = String.format(Locale.ROOT, "%.2f km2 in the %s",
                places.size() * stride * cellArea / SQUARE_KILOMETRE, COMPASS.get(3 * row + column));
        String system = frame.projection();
        if (system != null) {
            Point lonLat = new Projection(system, 0, 0).toLonLat(middle.x(), middle.y());
            text += String.format(Locale.ROOT, ", around %.4f,%.4f", lonLat.x(), lonLat.y());
        }
        return Optional.of(text);
    }

    private static int third(double share) {
        return (int) Math.min(2, 3 * share);
    }

    private Point inFile(int cell) {
        return new Point(source.west() + (cell % source.columns() + 0.5) * source.cellWidth(),
                source.north() - (cell / source.columns() + 0.5) * source.cellHeight());
    }

    /** @param sea the cells of the file that are sea for being 0 m */
    void ofZeros(BitSet sea) {
        float[] heights = source.heights();
        Neighbours neighbours = new Neighbours(source.columns(), source.rows());
        OptionalDouble lowestShore = sea.stream().flatMap(neighbours::sides).filter(cell -> !sea.get(cell))
                .mapToDouble(cell -> heights[cell]).filter(Double::isFinite).min();
        if (lowestShore.orElse(0) > HIGHEST_BEACH) {
            context.warn("terrain-gap", file, "a sheet of 0 m counts as sea, though all its shore lies over "
                    + (int) lowestShore.getAsDouble() + " m higher; if 0 stands for no data, add --read nodata=0 and "
                    + SETTING);
        }
    }

    /** Surveys of coasts often go on under water, and nothing in them marks the shore. */
    void ofSeaFloor(Terrain terrain) {
        float[] heights = terrain.getHeights();
        long deep = IntStream.range(0, heights.length)
                .filter(cell -> !terrain.getWater().get(cell) && heights[cell] < SEA_FLOOR).count();
        if (deep > SEA_FLOOR_SHARE * heights.length) {
            context.warn("below-sea-level", file, Math.round(100.0 * deep / heights.length) + " % of the terrain lies "
                    + "over " + Unit.METRE.format(-SEA_FLOOR) + " below 0 m, and counts as land; " + SeaLevel.REMEDY);
        }
    }
}
