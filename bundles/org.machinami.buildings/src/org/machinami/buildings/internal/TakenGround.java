package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.List;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.machinami.geometry.Outline;
import org.machinami.geometry.plane.Outlines;

/** The outlines of the mapped buildings so far, to tell one that is mapped twice from one that shares a wall. */
final class TakenGround {
    /** Of an outline's area. Neighbours that are drawn carelessly overlap by less. */
    private static final double MOST_SHARED = 0.25;

    private final Quadtree index = new Quadtree();

    void add(Outline outline) {
        index.insert(box(outline), outline);
    }

    boolean overlaps(Outline outline) {
        Envelope box = box(outline);
        double area = Math.abs(outline.area());
        double limit = MOST_SHARED * area;
        List<Outline> near = new ArrayList<>();
        index.query(box, hit -> {
            if (hit instanceof Outline other && box.intersection(box(other)).getArea() > limit) {
                near.add(other);
            }
        });
        return !near.isEmpty()
                && area - Outlines.difference(outline, near).stream().mapToDouble(Outline::area).sum() > limit;
    }

    private static Envelope box(Outline outline) {
        return MappedBuildings.box(outline.bounds());
    }
}
