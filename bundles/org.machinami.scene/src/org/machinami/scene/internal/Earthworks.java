package org.machinami.scene.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.Ground;
import org.machinami.scene.Vector;

/**
 * What the streets ask of the ground: holes for their paving, banks and cuttings beside it, and room for structures.
 */
public final class Earthworks {
    /** The rise per metre of a bank or a cutting. */
    private static final double SLOPE = 0.7;
    /** Metres from a road's edge that its earthworks can reach. */
    private static final double REACH = 12;
    private static final double PIER = 0.7;
    /** Metres that a tree reaches out. */
    private static final double CROWN = 2.5;

    private final Ground ground;
    private final List<Vector[]> edges = new ArrayList<>();
    private final List<Vector[]> limits = new ArrayList<>();
    private final PolygonIndex<Double> decks = new PolygonIndex<>();
    private final PolygonIndex<Double> roofs = new PolygonIndex<>();
    private final List<Runnable> deferred = new ArrayList<>();
    private final PolygonIndex<Boolean> paved = new PolygonIndex<>();
    private final STRtree nearEdges = new STRtree();

    Earthworks(Ground ground) {
        this.ground = ground;
    }

    /** The ground has a hole there, and meets its corners. */
    void pave(Vector[][] rings) {
        double[][] plan = new double[rings.length][];
        for (int r = 0; r < rings.length; r++) {
            plan[r] = plan(rings[r]);
            for (int i = 0; i < rings[r].length; i++) {
                Vector a = rings[r][i];
                Vector b = rings[r][(i + 1) % rings[r].length];
                if (a.x() != b.x() || a.y() != b.y()) {
                    nearEdges.insert(new Envelope(a.x(), b.x(), a.y(), b.y()), edges.size());
                    edges.add(new Vector[] {a, b});
                }
            }
        }
        paved.add(new Outline(plan), true);
    }

    /** The ground stays under a piece of a deck, given by its corners. */
    void keepBelow(Vector... corners) {
        limit(decks, corners, Math::min);
    }

    /** The ground stays over a piece of a tunnel's roof. */
    void keepAbove(Vector... corners) {
        limit(roofs, corners, Math::max);
    }

    private void limit(PolygonIndex<Double> areas, Vector[] corners, DoubleBinaryOperator safer) {
        areas.add(Outline.of(plan(corners)), Arrays.stream(corners).mapToDouble(Vector::z).reduce(safer).orElseThrow());
        Vector[] met = Arrays.stream(corners)
                .map(at -> new Vector(at.x(), at.y(), safer.applyAsDouble(at.z(), ground.heightAt(at.x(), at.y()))))
                .toArray(Vector[]::new);
        limits.add(new Vector[] {met[0], met[1]});
        limits.add(new Vector[] {met[2], met[3]});
    }

    private static double[] plan(Vector[] corners) {
        return Arrays.stream(corners).flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y())).toArray();
    }

    /** Something tall on a road at a height. It is drawn at the end, and only if no deck is over it. */
    void raise(Frame place, double z, Runnable drawing) {
        deferred.add(() -> {
            if (DoubleStream.of(-CROWN, 0, CROWN).mapToObj(along -> place.point(along, 0))
                    .allMatch(at -> decks.at(at.x(), at.y()).filter(deck -> deck > z).isEmpty())) {
                drawing.run();
            }
        });
    }

    /** A pier across the origin of a pen's frame. It is drawn at the end, and only if no road is in its way. */
    void support(Pen pen, double half, double top) {
        Frame frame = pen.frame();
        deferred.add(() -> {
            if (DoubleStream.of(-half / 2, 0, half / 2).mapToObj(offset -> frame.point(0, offset))
                    .noneMatch(foot -> isPaved(foot.x(), foot.y()))) {
                pen.box(-PIER, -0.5 * half, PIER, 0.5 * half,
                        Math.min(top - 2, ground.heightAt(frame.x(), frame.y()) - 4), top - 0.9);
                pen.box(-PIER - 0.1, -0.9 * half, PIER + 0.1, 0.9 * half, top - 0.9, top);
            }
        });
    }

    /** After all the streets. */
    void finish() {
        deferred.forEach(Runnable::run);
        nearEdges.build();
    }

    boolean isPaved(double x, double y) {
        return paved.at(x, y).isPresent();
    }

    /** The sides of all holes, each with the paving on its left. */
    List<Vector[]> edges() {
        return edges;
    }

    /** Lines that the ground must pass through, under bridges and over tunnels. */
    List<Vector[]> limits() {
        return limits;
    }

    /** The terrain, raised or lowered as far as the slopes from the roads' edges need. */
    public double height(double x, double y) {
        double[] range = {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
        Point place = new Point(x, y);
        nearEdges.query(new Envelope(x - REACH, x + REACH, y - REACH, y + REACH), item -> {
            Vector[] edge = edges.get(item instanceof Integer number ? number : 0);
            Segment line = new Segment(new Point(edge[0].x(), edge[0].y()), new Point(edge[1].x(), edge[1].y()));
            double z = edge[0].z() + (edge[1].z() - edge[0].z()) * Math.max(0,
                    Math.min(1, line.along(place) / line.length()));
            double distance = line.distance(place);
            if (distance < REACH) {
                range[0] = Math.max(range[0], z - SLOPE * distance);
                range[1] = Math.min(range[1], z + SLOPE * distance);
            }
        });
        double graded = Math.min(range[1], Math.max(range[0], ground.heightAt(x, y)));
        return Math.min(decks.at(x, y).orElse(Double.POSITIVE_INFINITY),
                Math.max(graded, roofs.at(x, y).orElse(graded)));
    }

    /** Where banks and cuttings meet the terrain, so that they do not spread to the next point of the grid. */
    List<Point> toes() {
        List<Point> toes = new ArrayList<>();
        for (Vector[] edge : edges) {
            Segment line = new Segment(new Point(edge[0].x(), edge[0].y()), new Point(edge[1].x(), edge[1].y()));
            int count = (int) Math.round(line.length() / (2 * REACH));
            for (int i = 0; i < count; i++) {
                double share = (i + 0.5) / count;
                Point on = line.at(share);
                double off = Math.abs(edge[0].z() + share * (edge[1].z() - edge[0].z()) - ground.heightAt(on.x(),
                        on.y()));
                if (off > 1) {
                    toes.add(Frame.along(line).point(share * line.length(), -1 - off / SLOPE));
                }
            }
        }
        return toes;
    }
}
