package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.model.Blocks;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;

/** A standing block with its lots. */
final class BlockLots {
    private final Block block;
    private final Outline outline;
    private final double[] bounds;
    private final double area;
    private final Point centroid;
    private final List<Plot> plots = new ArrayList<>();
    private @Nullable BlockPlan cutUnder;
    private int cutYear;
    private boolean hasUncutLand = true;

    BlockLots(Block block) {
        this.block = block;
        outline = new Outline(Blocks.rings(block));
        bounds = outline.bounds();
        area = outline.area();
        centroid = outline.centroid();
    }

    Block block() {
        return block;
    }

    Outline outline() {
        return outline;
    }

    double[] bounds() {
        return bounds;
    }

    double area() {
        return area;
    }

    Point centroid() {
        return centroid;
    }

    List<Plot> plots() {
        return plots;
    }

    boolean hasUncutLand() {
        return hasUncutLand;
    }

    /** The plan under which it was first cut, or last cleared. */
    BlockPlan cutUnder() {
        return Objects.requireNonNull(cutUnder);
    }

    int cutYear() {
        return cutYear;
    }

    /** Takes over the buildings of the block that it was split from that now lie in it. */
    void inherit(BlockLots parent) {
        for (Iterator<Plot> each = parent.plots.iterator(); each.hasNext();) {
            Plot plot = each.next();
            double[] corner = plot.parcel().outline().rings()[0];
            if (plot.building() != null && outline.contains(corner[0], corner[1])) {
                plots.add(plot);
                each.remove();
                cutUnder = parent.cutUnder;
                cutYear = parent.cutYear;
            }
        }
    }

    void markCut(BlockPlan plan, int year, boolean wasEmpty) {
        hasUncutLand = false;
        if (wasEmpty || cutUnder == null) {
            cutUnder = plan;
            cutYear = year;
        }
    }

    /** Ends some lots. If there are any, all that have no building go too, so that the land is cut anew. */
    void clear(Predicate<Plot> doomed, int year) {
        if (plots.stream().anyMatch(doomed)) {
            Predicate<Plot> ending = doomed.or(plot -> plot.building() == null);
            plots.stream().filter(ending).forEach(plot -> plot.end(year));
            plots.removeIf(ending);
            hasUncutLand = true;
        }
    }
}
