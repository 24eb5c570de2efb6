package org.machinami.traffic.network;

import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.streets.Control;
import org.machinami.streets.Junction;
import org.machinami.streets.Street;

/**
 * One end of a street.
 *
 * @param end 0 for its start and 1 for its end
 */
public record Mouth(Street street, int end) {
    static Mouth of(Junction.Arm arm) {
        return new Mouth(arm.street(), arm.end());
    }

    Mouth opposite() {
        return new Mouth(street, 1 - end);
    }

    public Control control() {
        return street.control(end);
    }

    /** The street's distance that lies some metres from here. */
    double at(double metres) {
        return street.from(end, metres);
    }

    /** At an offset to the street's left, with u pointing out of the street. */
    Frame outwards(double offset) {
        Frame along = street.frame(at(0), offset);
        return end == 1 ? along : new Frame(along.x(), along.y(), -along.cos(), -along.sin());
    }

    /** Of the road's links, the node that lies beyond the mouth. */
    Node node() {
        Link link = link();
        Frame out = outwards(0);
        return out.u(link.getFrom().getX(), link.getFrom().getY()) > out.u(link.getTo().getX(), link.getTo().getY())
                ? link.getFrom() : link.getTo();
    }

    Link link() {
        return street.links().get(end == 0 ? 0 : street.links().size() - 1);
    }
}
