package org.machinami.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

import org.machinami.geometry.Outline;
import org.machinami.geometry.plane.Outlines;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/**
 * Puts a junction's area together from the ends of its links, with round outer bends and rounded kerbs.
 *
 * <p>Each arm gives a strip up to its set-back, each outer bend a sector, and each corner of the kerb a quadratic
 * curve. The area is the union of those on a grid of millimetres, and the pavements are what the carriageways leave of
 * it. Pieces overlap by 2 cm, and parts under 0.02 m2 are dropped.
 */
final class JunctionShape {
    /** Metres by which pieces overlap, so that rounding leaves no crack between them. */
    private static final double LAP = 0.02;
    private static final double ARC_STEP = Math.PI / 8;
    private static final int FILLET_STEPS = 4;
    /** Metres by which the back of a piece comes to a point. */
    private static final double POINT = 5 * LAP;
    /** Radians by which a bend may miss a straight line and leave no gap. */
    private static final double STRAIGHT = 0.002;
    /** Radians between two arms whose kerb is rounded. */
    private static final double SHARPEST_FILLET = 0.5;
    private static final double FLATTEST_FILLET = 2.6;
    /** A fillet's size, in widths of the narrower pavement; or of the only one. */
    private static final double FILLET_OF_BOTH = 1.5;
    private static final double FILLET_OF_ONE = 0.7;
    /** Metres: the least size, what a fillet keeps from a mouth, and how far it laps into the carriageway. */
    private static final double SMALLEST_FILLET = 0.2;
    private static final double FILLET_CLEARANCE = 0.1;
    private static final double FILLET_LAP = 0.2;
    /** Square metres. */
    private static final double SLIVER = 0.02;
    /** Square metres. A smaller island between links is paved over. */
    private static final double MIN_ISLAND = 30;

    private final Clusters clusters;
    private final List<Outline> whole = new ArrayList<>();
    private final List<Outline> carriageway = new ArrayList<>();

    private JunctionShape(Clusters clusters) {
        this.clusters = clusters;
    }

    static Junction of(Clusters clusters, Clusters.Cluster cluster, List<Junction.Arm> arms) {
        JunctionShape shape = new JunctionShape(clusters);
        cluster.nodes().forEach(shape::add);
        List<Link> links = cluster.nodes().stream().flatMap(node -> clusters.at(node).stream()).map(Stub::link)
                .distinct().toList();
        List<Outline> outlines = Outlines.union(shape.whole).stream().map(outline -> new Outline(Arrays
                .stream(outline.rings()).filter(ring -> Outline.area(ring) > 0 || Outline.area(ring) < -MIN_ISLAND)
                .toArray(double[][]::new))).toList();
        List<Outline> pavements = links.stream().allMatch(link -> Section.of(link).pavement() == 0) ? List.of()
                : without(outlines, shape.carriageway);
        return new Junction(arms, links, outlines, pavements.isEmpty() ? outlines : without(outlines, pavements),
                pavements, cluster.nodes().get(0).getZ());
    }

    private static List<Outline> without(List<Outline> outlines, List<Outline> others) {
        return outlines.stream().flatMap(outline -> Outlines.difference(outline, others).stream())
                .filter(piece -> piece.area() > SLIVER).toList();
    }

    private void add(Node node) {
        List<Stub> stubs = clusters.at(node).stream().sorted(Comparator.comparingDouble(stub -> stub.line().heading()))
                .toList();
        for (int i = 0; i < stubs.size(); i++) {
            Stub stub = stubs.get(i);
            whole.add(strip(stub, reach(stub), Section.of(stub.link()).half()));
            // On past the mouth, so that it parts the pavements cleanly.
            carriageway.add(strip(stub, reach(stub) + LAP, kerbLine(stub)));
            Stub next = stubs.get((i + 1) % stubs.size());
            double turn = next.line().heading() - stub.line().heading() + (i + 1 == stubs.size() ? 2 * Math.PI : 0);
            if (stubs.size() > 1 && turn > Math.PI + STRAIGHT) {
                whole.add(sector(stub, turn, stub.link().getWidth() / 2, next.link().getWidth() / 2));
                carriageway.add(sector(stub, turn, kerbLine(stub), kerbLine(next)));
            } else if (turn > SHARPEST_FILLET && turn < FLATTEST_FILLET) {
                fillet(stub, next, turn);
            }
        }
    }

    private double reach(Stub stub) {
        return clusters.isInner(stub.link()) ? stub.line().length() / 2 + LAP : clusters.setback(stub);
    }

    /** With no pavement it lies just outside the edge, so that no sliver of one is left. */
    private static double kerbLine(Stub stub) {
        Section section = Section.of(stub.link());
        return section.pavement() > 0 ? section.carriageway() : section.half() + LAP;
    }

    private static Outline strip(Stub stub, double length, double half) {
        // The back comes to a point, which laps into the other arms without sticking out of their sides.
        return stub.frame().toWorld(Outline.of(0, -half, length, -half, length, half, 0, half, -POINT, 0));
    }

    /** What is missing on the outside of a bend, from one arm's left edge round to the next one's right. */
    private static Outline sector(Stub stub, double turn, double from, double to) {
        int steps = (int) Math.ceil((turn - Math.PI) / ARC_STEP);
        double[] corners = new double[2 * steps + 4];
        corners[0] = -POINT * StrictMath.cos(turn / 2);
        corners[1] = -POINT * StrictMath.sin(turn / 2);
        for (int i = 0; i <= steps; i++) {
            double angle = Math.PI / 2 + (turn - Math.PI) * i / steps;
            double radius = from + (to - from) * i / steps;
            corners[2 * i + 2] = radius * StrictMath.cos(angle);
            corners[2 * i + 3] = radius * StrictMath.sin(angle);
        }
        return stub.frame().toWorld(Outline.of(corners));
    }

    /** Rounds the kerb between two arms, as far as their pavements and their set-backs allow. */
    private void fillet(Stub stub, Stub next, double turn) {
        Section one = Section.of(stub.link());
        Section other = Section.of(next.link());
        double cos = StrictMath.cos(turn);
        double sin = StrictMath.sin(turn);
        double along = (kerbLine(next) + kerbLine(stub) * cos) / sin;
        double alongNext = (kerbLine(stub) + kerbLine(next) * cos) / sin;
        double least = Math.min(one.pavement(), other.pavement());
        double wanted = least > 0 ? FILLET_OF_BOTH * least
                : FILLET_OF_ONE * Math.max(one.pavement(), other.pavement());
        double room = Math.min(reach(stub) - along, reach(next) - alongNext) - FILLET_CLEARANCE;
        double size = Math.min(wanted, room);
        if (size < SMALLEST_FILLET || along < 0 || alongNext < 0) {
            return;
        }
        double[] corners = new double[2 * FILLET_STEPS + 4];
        corners[0] = along - FILLET_LAP * (1 + cos);
        corners[1] = kerbLine(stub) - FILLET_LAP * sin;
        for (int i = 0; i <= FILLET_STEPS; i++) {
            double share = (double) i / FILLET_STEPS;
            corners[2 * i + 2] = along + size * ((1 - share) * (1 - share) + share * share * cos);
            corners[2 * i + 3] = kerbLine(stub) + size * share * share * sin;
        }
        carriageway.add(stub.frame().toWorld(Outline.of(corners)));
    }
}
