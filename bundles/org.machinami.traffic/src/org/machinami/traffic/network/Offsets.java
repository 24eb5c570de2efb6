package org.machinami.traffic.network;

import org.machinami.model.city.Link;
import org.machinami.streets.Section;
import org.machinami.streets.Street;

/** Where on a cross-section people and vehicles go, in metres from its middle. */
final class Offsets {
    /** Two vehicles pass with this much between the middle and each, even if they then overhang a narrow road. */
    private static final double NARROWEST = 1.1;
    /** From the middle of the outer lane to a person. */
    private static final double BESIDE = 1.35;
    private static final double NARROWEST_LANE = 2 * NARROWEST;

    private Offsets() {
    }

    /** Lanes too narrow to drive side by side count as one. */
    static int lanes(Section section) {
        return section.laneWidth() < NARROWEST_LANE ? 1 : Math.max(1, section.lanes());
    }

    /** @param index 0 for the lane at the kerb */
    static double lane(Section section, int index) {
        return Math.max(NARROWEST, section.median() / 2 + (lanes(section) - index - 0.5) * section.laneWidth());
    }

    /** On the pavement behind its lamps, or with none on the verge. */
    static double walk(Section section) {
        return Math.max(lane(section, 0) + BESIDE,
                section.half() - (section.pavement() > 0 ? Math.min(0.75, section.pavement() / 2) : 0.3));
    }

    /** How far people stray from that line. */
    static double slack(Section section) {
        return section.pavement() >= 1.5 ? 0.4 : 0;
    }

    /** Metres a second. A road without a cross-section has the usual limit of its class. */
    static double limit(Street street) {
        Link link = street.link(0);
        return link.getSection() != null && link.getSection().getSpeed() > 0 ? link.getSection().getSpeed()
                : (50 - 10 * link.getRoadClass().getValue()) / 3.6;
    }
}
