package org.machinami.roads.internal;

import java.util.List;
import java.util.stream.Stream;

import org.machinami.lsystem.Rule;
import org.machinami.model.city.RoadClass;

/** What one symbol laid. All its edges share it, also those that later junctions cut from them. */
final class Stretch {
    private Era now;
    /** Most roads never change, and then need no list of their own. */
    private List<Era> past = List.of();
    private final double gap;
    private double field;
    private double scale = Double.POSITIVE_INFINITY;

    /**
     * When a rule fired.
     *
     * @param order counts the firings of a run
     */
    record Firing(Rule rule, int year, int step, long order) {
    }

    /** What the road is from one firing until a later year's rule makes it something else. */
    record Era(RoadClass roadClass, double width, Firing firing) {
    }

    /** @param gap what it keeps from roads beside it; infinite if it has no wish of its own */
    Stretch(RoadClass roadClass, double width, double gap, Firing firing) {
        now = new Era(roadClass, width, firing);
        this.gap = gap;
    }

    List<Era> eras() {
        return past.isEmpty() ? List.of(now) : Stream.concat(past.stream(), Stream.of(now)).toList();
    }

    Era now() {
        return now;
    }

    Firing laying() {
        return (past.isEmpty() ? now : past.get(0)).firing();
    }

    double gap() {
        return gap;
    }

    /** That of the symbol which laid it. */
    double field() {
        return field;
    }

    /** The length that its symbol asked for; infinite for a route, a fitted link and a road of a map. */
    double scale() {
        return scale;
    }

    void noteScale(double length) {
        scale = length;
    }

    void noteField(double radius) {
        field = field == 0 ? radius : field;
    }

    void become(RoadClass roadClass, double width, Firing firing) {
        if (roadClass == now.roadClass() && width == now.width()) {
            return;
        }
        boolean isSameYear = now.firing().year() == firing.year();
        past = isSameYear ? past : eras();
        now = new Era(roadClass, width, isSameYear ? now.firing() : firing);
    }
}
