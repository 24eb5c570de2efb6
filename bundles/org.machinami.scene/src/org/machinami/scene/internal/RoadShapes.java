package org.machinami.scene.internal;

import org.machinami.geometry.Frame;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Structure;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/**
 * Roads as plain ribbons. On the ground they lie on the terrain or on a bank; bridges are slabs, and tunnels unseen.
 */
public final class RoadShapes {
    private static final int ASPHALT = 0x55575B;
    private static final int BANK = 0x8E8B82;
    private static final double PIECE = 8;
    private static final double LIFT = 0.15;
    private static final double DECK = 1.2;

    private RoadShapes() {
    }

    public static Shape of(City city, int year) {
        Shape shape = new Shape("roads");
        Ground ground = new Ground(city.getTerrain());
        for (Link link : History.standing(city.getLinks(), year)) {
            if (link.getStructure() != Structure.TUNNEL) {
                ribbon(shape, ground, link);
            }
        }
        return shape;
    }

    private static void ribbon(Shape shape, Ground ground, Link link) {
        Segment line = new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                new Point(link.getTo().getX(), link.getTo().getY()));
        Pen pen = new Pen(shape, Frame.along(line), Surface.ASPHALT, ASPHALT);
        double half = link.getWidth() / 2;
        double length = line.length() + half;
        int pieces = (int) Math.ceil(length / PIECE);
        Vector[] before = {};
        for (int i = 0; i <= pieces; i++) {
            double u = length * i / pieces - half / 2;
            double z = link.getFrom().getZ() + (link.getTo().getZ() - link.getFrom().getZ()) * u / line.length();
            Vector[] section = new Vector[4];
            for (int side = 0; side < 2; side++) {
                Point edge = pen.frame().point(u, (2 * side - 1) * half);
                double land = ground.heightAt(edge.x(), edge.y());
                double top = Math.max(z, land) + LIFT + link.getWidth() / 200;
                section[1 + side] = new Vector(u, (2 * side - 1) * half, top);
                section[3 * side] = new Vector(u, (2 * side - 1) * half,
                        link.getStructure() == Structure.BRIDGE ? top - DECK : land - 1);
            }
            for (int side = 0; side < 3 && i > 0; side++) {
                Pen own = side == 1 ? pen : pen.with(Surface.CONCRETE, BANK);
                own.face(before[side], section[side], section[side + 1]);
                own.face(before[side], section[side + 1], before[side + 1]);
            }
            before = section;
        }
    }
}
