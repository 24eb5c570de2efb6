package org.machinami.streets;

import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Link;

/**
 * A road's cross-section, in metres. From the middle out it has half the median, the lanes, a shoulder and a pavement.
 *
 * @param lanes in each direction; 0 for one unmarked track
 * @param kerb 0 if there are no pavements
 */
public record Section(double width, int lanes, double laneWidth, double pavement, double median, double kerb,
        double treeSpacing, double lampSpacing, double priority) {
    /** Two vehicles pass with this much between the middle and each, even if they then overhang a narrow road. */
    private static final double HALF_VEHICLE = 1.1;
    /** From the middle of the outer lane to a person. */
    private static final double BESIDE = 1.35;
    /** From the outer edge to where people walk: on a pavement, behind its lamps, and on the verge. */
    private static final double ON_PAVEMENT = 0.75;
    private static final double ON_VERGE = 0.3;
    /** On a pavement of this width, people stray from their line by so much. */
    private static final double ROOMY_PAVEMENT = 1.5;
    private static final double STRAYING = 0.4;
    /** By how much a cross-section may be wider than its road, through rounding. */
    private static final double TOLERANCE = 0.05;

    /** A link that has no section, or one that is too wide for it, is plain asphalt. */
    static Section of(Link link) {
        CrossSection own = link.getSection();
        if (own == null || 2 * (own.getPavement() + own.getLanes() * own.getLaneWidth()) + own.getMedian()
                > link.getWidth() + TOLERANCE) {
            return new Section(link.getWidth(), 0, link.getWidth() / 2, 0, 0, 0, 0, 0, Double.NEGATIVE_INFINITY);
        }
        // Lanes that are too narrow to drive side by side are one.
        boolean areOne = own.getLanes() > 1 && own.getLaneWidth() < 2 * HALF_VEHICLE;
        int lanes = areOne ? 1 : own.getLanes();
        double laneWidth = areOne ? own.getLanes() * own.getLaneWidth() : own.getLaneWidth();
        return new Section(link.getWidth(), lanes, laneWidth, own.getPavement(), own.getMedian(),
                own.getPavement() > 0 ? own.getKerb() : 0, own.getTreeSpacing(), own.getLampSpacing(),
                own.getPriority());
    }

    /** From the middle to the outer edge. */
    public double half() {
        return width / 2;
    }

    /** In each direction. An unmarked track has one each way too. */
    public int drivenLanes() {
        return Math.max(1, lanes);
    }

    /** From the middle to the outer edge of so many lanes. Markings and vehicles both take their places from it. */
    public double laneEdge(double count) {
        return median / 2 + count * laneWidth;
    }

    /** From the middle of the road to that of a lane, which is 0 at the kerb. */
    public double laneMiddle(int index) {
        return Math.max(HALF_VEHICLE, laneEdge(drivenLanes() - index - 0.5));
    }

    /** From the middle to where people walk. */
    public double footway() {
        double inset = pavement > 0 ? Math.min(ON_PAVEMENT, pavement / 2) : ON_VERGE;
        return Math.max(laneMiddle(0) + BESIDE, half() - inset);
    }

    /** How far people stray from that line. */
    public double footwaySlack() {
        return pavement >= ROOMY_PAVEMENT ? STRAYING : 0;
    }

    /** From the middle to the kerb. */
    public double carriageway() {
        return width / 2 - pavement;
    }
}
