package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.geometry.plane.Outlines;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;
import org.machinami.streets.Junction;
import org.machinami.streets.Street;
import org.machinami.streets.StreetPlan;

/** Draws the streets and junctions of a year, and gathers what they ask of the ground. */
public final class StreetShapes {
    private final Tiles tiles;
    private final Earthworks earthworks;

    /** @param owners gives a link's number in the scene */
    public StreetShapes(City city, int year, ToIntFunction<Element> owners) {
        Ground ground = new Ground(city.getTerrain());
        tiles = new Tiles("roads", Tiles.town(city, year));
        earthworks = new Earthworks(ground);
        StreetPlan plan = new StreetPlan(city, year);
        for (Street street : plan.streets()) {
            Paving paving = new Paving(pen(street.point(street.length() / 2, 0),
                    owners.applyAsInt(street.link(street.length() / 2))), street);
            new Carriageway(paving, city.isDriveOnLeft()).draw();
            new Kerbside(paving, city.isDriveOnLeft(), earthworks).draw();
            new Structures(paving, ground, earthworks).draw();
        }
        for (Junction junction : plan.junctions()) {
            Link first = junction.links().get(0);
            draw(pen(junction.outlines().get(0).centroid(), owners.applyAsInt(first)), junction);
        }
        earthworks.finish();
    }

    public List<Shape> shapes() {
        return tiles.shapes();
    }

    public Earthworks earthworks() {
        return earthworks;
    }

    private Pen pen(Point place, int owner) {
        return new Pen(tiles.at(place.x(), place.y()), Pen.WORLD, Surface.ASPHALT, Paving.ASPHALT, owner);
    }

    private void draw(Pen pen, Junction junction) {
        ToDoubleFunction<Point> raised = point -> junction.height(point) + Math.max(Kerbside.DROPPED,
                junction.kerb(point));
        for (Outline asphalt : junction.asphalt()) {
            slab(pen, pen, asphalt, junction::height, junction);
        }
        for (Outline pavement : junction.pavements()) {
            slab(pen.with(Surface.PAVEMENT, Paving.FLAGS), pen.with(Surface.CONCRETE, Paving.KERB), pavement, raised,
                    junction);
        }
        for (Outline outline : junction.outlines()) {
            earthworks.pave(Arrays.stream(outline.rings())
                    .map(ring -> lifted(ring, point -> junction.height(point) + junction.kerb(point)))
                    .toArray(Vector[][]::new));
        }
    }

    private static void slab(Pen top, Pen edge, Outline outline, ToDoubleFunction<Point> height, Junction junction) {
        Outlines.triangles(outline).forEach(triangle -> top.face(lifted(triangle, height)));
        for (Segment side : outline.sides()) {
            Frame along = Frame.along(side);
            Point from = along.point(0, -Paving.FLARE);
            Point to = along.point(side.length(), -Paving.FLARE);
            edge.face(new Vector(from.x(), from.y(), junction.height(side.from()) - 2 * Paving.SKIRT),
                    new Vector(to.x(), to.y(), junction.height(side.to()) - 2 * Paving.SKIRT),
                            new Vector(side.to().x(), side.to().y(), height.applyAsDouble(side.to())),
                                    new Vector(side.from().x(), side.from().y(), height.applyAsDouble(side.from())));
        }
    }

    private static Vector[] lifted(double[] ring, ToDoubleFunction<Point> height) {
        Vector[] corners = new Vector[ring.length / 2];
        Arrays.setAll(corners, i -> new Vector(ring[2 * i], ring[2 * i + 1],
                height.applyAsDouble(new Point(ring[2 * i], ring[2 * i + 1]))));
        return corners;
    }
}
