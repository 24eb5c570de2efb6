package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.List;

import org.machinami.lsystem.Rule;
import org.machinami.model.city.RoadClass;

/** What one symbol laid. All its edges share it, also those that later junctions cut from them. */
final class Stretch {
    private final List<Era> eras = new ArrayList<>(1);
    private final double gap;
    private double field;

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
        eras.add(new Era(roadClass, width, firing));
        this.gap = gap;
    }

    List<Era> eras() {
        return eras;
    }

    Era now() {
        return eras.get(eras.size() - 1);
    }

    Firing laying() {
        return eras.get(0).firing();
    }

    double gap() {
        return gap;
    }

    /** That of the symbol which laid it. */
    double field() {
        return field;
    }

    void noteField(double radius) {
        field = field == 0 ? radius : field;
    }

    void become(RoadClass roadClass, double width, Firing firing) {
        Era now = now();
        if (now.firing().year() == firing.year()) {
            eras.set(eras.size() - 1, new Era(roadClass, width, now.firing()));
        } else if (roadClass != now.roadClass() || width != now.width()) {
            eras.add(new Era(roadClass, width, firing));
        }
    }
}
