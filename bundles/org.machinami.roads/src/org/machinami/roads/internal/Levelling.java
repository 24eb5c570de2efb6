package org.machinami.roads.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;

/**
 * Gives the nodes of a mapped network heights: near the ground, within a grade, and clear of what they cross.
 *
 * <p>The terrain's heights are smoothed along the roads by Gauss-Seidel sweeps, and structures are pulled straight
 * between their ends. A search like Dijkstra's then finds the profile within the grade that only fills, and the one
 * that only cuts; their mean is taken. Last, crossings are pushed apart in four rounds. The grade always holds, to the
 * millimetre; the headroom may not.
 */
final class Levelling {
    /** Real streets are steeper than planned ones, and a coarse terrain is steeper still. */
    private static final double GRADE = 0.2;
    /** Metres between two roads that cross, and from the water up to a bridge. */
    private static final double HEADROOM = 6;
    private static final double FREEBOARD = 1.5;
    /** Metres along a road over which the noise of the terrain is evened out. */
    private static final double SMOOTHING = 25;
    private static final int SWEEPS = 40;
    private static final int SPAN_SWEEPS = 3000;
    private static final int ROUNDS = 4;
    private final MappedGraph web;
    private final Ground ground;
    private final double[] heights;

    private record Offer(int node, double height) {
    }

    private Levelling(MappedGraph web, Ground ground) {
        this.web = web;
        this.ground = ground;
        heights = IntStream.range(0, web.nodeCount()).mapToDouble(this::terrain).toArray();
    }

    static double[] of(MappedGraph web, Ground ground) {
        Levelling levelling = new Levelling(web, ground);
        levelling.smooth();
        double[] heights = levelling.heights;
        // Half cut and half fill: the mean of the two profiles that only cut and only fill.
        double[] filled = levelling.spread(heights.clone(), 1);
        double[] cut = levelling.spread(heights.clone(), -1);
        Arrays.setAll(heights, node -> Math.max((filled[node] + cut[node]) / 2, levelling.lowest(node)));
        levelling.spread(heights, 1);
        for (int round = 0; round < ROUNDS; round++) {
            levelling.separate(round % 2 == 0);
        }
        return Arrays.stream(heights).map(Precision::round).toArray();
    }

    private double terrain(int node) {
        return ground.heightAt(web.point(node).x(), web.point(node).y());
    }

    private boolean has(int node, Structure structure) {
        return web.arms(node).stream().anyMatch(edge -> web.kind(edge).structure() == structure);
    }

    private double lowest(int node) {
        return has(node, Structure.BRIDGE) && !has(node, Structure.GROUND)
                && ground.isWaterAt(web.point(node).x(), web.point(node).y()) ? terrain(node) + FREEBOARD
                        : Double.NEGATIVE_INFINITY;
    }

    /** A bridge or a tunnel runs straight between the places where it meets the ground. */
    private void smooth() {
        double[] terrain = heights.clone();
        int[] footed = IntStream.range(0, heights.length).filter(node -> has(node, Structure.GROUND)).toArray();
        int[] free = IntStream.range(0, heights.length).filter(node -> !has(node, Structure.GROUND)).toArray();
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int node : footed) {
                relax(node, terrain[node], true);
            }
        }
        for (int sweep = 0; sweep < SPAN_SWEEPS; sweep++) {
            for (int node : free) {
                relax(node, 0, false);
            }
        }
    }

    private void relax(int node, double terrain, boolean isFooted) {
        double sum = 0;
        double weight = 0;
        for (int edge : web.arms(node)) {
            if (!isFooted || web.kind(edge).structure() == Structure.GROUND) {
                double pull = SMOOTHING * SMOOTHING / web.length(edge);
                double hold = isFooted ? web.length(edge) / 2 : 0;
                sum += pull * heights[web.other(edge, node)] + hold * terrain;
                weight += pull + hold;
            }
        }
        heights[node] = sum / weight;
    }

    /** Raises or lowers nodes until every link keeps the grade. */
    private double[] spread(double[] levels, int sign) {
        PriorityQueue<Offer> offers = new PriorityQueue<>(Comparator.comparingDouble(offer -> -sign * offer.height()));
        IntStream.range(0, levels.length).forEach(node -> offers.add(new Offer(node, levels[node])));
        while (!offers.isEmpty()) {
            Offer best = offers.remove();
            for (int edge : best.height() == levels[best.node()] ? web.arms(best.node()) : List.<Integer>of()) {
                int next = web.other(edge, best.node());
                double needed = best.height() - sign * GRADE * web.length(edge);
                if (sign * (needed - levels[next]) > 1e-9) {
                    levels[next] = needed;
                    offers.add(new Offer(next, needed));
                }
            }
        }
        return levels;
    }

    /** Lowers the tunnels under what they cross, or raises the bridges over it. */
    private void separate(boolean tunnels) {
        for (MappedGraph.Crossing crossing : web.crossings()) {
            double lack = HEADROOM - height(crossing.upper(), crossing.place())
                    + height(crossing.lower(), crossing.place());
            int moved = tunnels ? crossing.lower() : crossing.upper();
            if (lack > 0 && tunnels == (web.kind(crossing.lower()).structure() == Structure.TUNNEL)) {
                heights[web.from(moved)] += tunnels ? -lack : lack;
                heights[web.to(moved)] += tunnels ? -lack : lack;
            }
        }
        spread(heights, tunnels ? -1 : 1);
    }

    private double height(int edge, Point place) {
        return heights[web.from(edge)] + (heights[web.to(edge)] - heights[web.from(edge)])
                * web.point(web.from(edge)).distance(place) / web.length(edge);
    }
}
