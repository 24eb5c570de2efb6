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
    /** A link that has no section, or one that is too wide for it, is plain asphalt. */
    static Section of(Link link) {
        CrossSection own = link.getSection();
        if (own == null || 2 * (own.getPavement() + own.getLanes() * own.getLaneWidth()) + own.getMedian()
                > link.getWidth() + 0.05) {
            return new Section(link.getWidth(), 0, link.getWidth() / 2, 0, 0, 0, 0, 0, Double.NEGATIVE_INFINITY);
        }
        return new Section(link.getWidth(), own.getLanes(), own.getLaneWidth(), own.getPavement(), own.getMedian(),
                own.getPavement() > 0 ? own.getKerb() : 0, own.getTreeSpacing(), own.getLampSpacing(),
                own.getPriority());
    }

    /** From the middle to the outer edge. */
    public double half() {
        return width / 2;
    }

    /** From the middle to the kerb. */
    public double carriageway() {
        return width / 2 - pavement;
    }
}
