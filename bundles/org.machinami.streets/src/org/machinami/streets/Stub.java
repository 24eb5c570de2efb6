package org.machinami.streets;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** A link as seen from one of its nodes. */
record Stub(Link link, Node node) {
    Node far() {
        return link.getFrom() == node ? link.getTo() : link.getFrom();
    }

    Stub reversed() {
        return new Stub(link, far());
    }

    Segment line() {
        return new Segment(new Point(node.getX(), node.getY()), new Point(far().getX(), far().getY()));
    }

    Frame frame() {
        return Frame.along(line());
    }

    double heightAt(double distance) {
        return node.getZ() + (far().getZ() - node.getZ()) * distance / line().length();
    }

    /** How far along it another link's paving overlaps its own: the farther of the crossings of their edges. */
    double overlap(Stub other) {
        double theirs = other.link.getWidth() / 2;
        double length = other.line().length();
        double half = link.getWidth() / 2;
        double reach = 0;
        for (Segment side : frame().toLocal(other.frame()
                .toWorld(Outline.of(0, -theirs, length, -theirs, length, theirs, 0, theirs))).sides()) {
            reach = Math.abs(side.from().y()) <= half ? Math.max(reach, side.from().x()) : reach;
            for (double edge : new double[] {-half, half}) {
                double share = (edge - side.from().y()) / (side.to().y() - side.from().y());
                reach = share >= 0 && share <= 1 ? Math.max(reach, side.at(share).x()) : reach;
            }
        }
        return reach;
    }
}
