package org.machinami.streets;

import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/**
 * One end of a street.
 *
 * @param end 0 for its start and 1 for its end
 */
public record Mouth(Street street, int end) {
    public static Mouth of(Junction.Arm arm) {
        return new Mouth(arm.street(), arm.end());
    }

    public Mouth opposite() {
        return new Mouth(street, 1 - end);
    }

    public Control control() {
        return street.control(end);
    }

    /** The street's distance that lies some metres from here. */
    public double at(double metres) {
        return street.from(end, metres);
    }

    /** At an offset to the street's left, with u pointing out of the street. */
    public Frame outwards(double offset) {
        Frame along = street.frame(at(0), offset);
        return end == 1 ? along : new Frame(along.x(), along.y(), -along.cos(), -along.sin());
    }

    /** Of the road's links, the node that lies beyond the mouth. */
    public Node node() {
        Link link = link();
        Frame out = outwards(0);
        return out.u(link.getFrom().getX(), link.getFrom().getY()) > out.u(link.getTo().getX(), link.getTo().getY())
                ? link.getFrom() : link.getTo();
    }

    public Link link() {
        return street.links().get(end == 0 ? 0 : street.links().size() - 1);
    }
}
