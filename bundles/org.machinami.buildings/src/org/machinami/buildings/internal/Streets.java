package org.machinami.buildings.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Structure;

/**
 * The roads as they were in any year. A link that later junctions have cut is whole again here, so that a year's lots
 * do not depend on the years after it.
 */
final class Streets {
    /** Metres between a road's edge and the lots. */
    private static final double VERGE = 0.25;
    private static final double ON_SIDE = 0.05;

    private final List<Link> links;
    private final STRtree index = new STRtree();
    /** By a node that cut a link and that link's year: the piece that ends there, and the piece that starts there. */
    private final Map<List<Object>, Integer> arriving = new HashMap<>();
    private final Map<List<Object>, Integer> leaving = new HashMap<>();
    private final Map<Integer, STRtree> byYear = new HashMap<>();

    /** A straight road, with its heights at both ends. */
    record Street(Segment line, double width, boolean onGround, double startZ, double endZ) {
        double heightBeside(Point point) {
            return startZ + (endZ - startZ) * Math.max(0, Math.min(1, line.along(point) / line.length()));
        }

        /** What it takes from the blocks: its paving and verges, with square ends. */
        Outline strip() {
            double half = width / 2 + VERGE;
            double end = line.length() + half;
            return Frame.along(line).toWorld(Outline.of(-half, -half, end, -half, end, half, -half, half));
        }

        boolean cuts(Outline lot) {
            return lot.contains(line.from().x(), line.from().y())
                    || lot.sides().stream().anyMatch(side -> side.distance(line) < width / 2 + VERGE / 2);
        }

        /** Whether a side of some land runs along its verge. */
        boolean fronts(Segment side) {
            Point middle = side.at(0.5);
            double along = line.along(middle);
            return onGround && Math.abs(Math.abs(line.leftOffset(middle)) - width / 2 - VERGE) < ON_SIDE
                    && Math.abs(line.cosine(side)) > 0.99 && along > -width && along < line.length() + width;
        }
    }

    Streets(City city) {
        links = List.copyOf(city.getLinks());
        for (int i = 0; i < links.size(); i++) {
            Link link = links.get(i);
            Envelope box = new Envelope(link.getFrom().getX(),
                    link.getTo().getX(), link.getFrom().getY(), link.getTo().getY());
            box.expandBy(link.getWidth() + VERGE);
            index.insert(box, i);
            arriving.put(List.of(link.getTo(), link.getYear()), i);
            leaving.put(List.of(link.getFrom(), link.getYear()), i);
            byYear.computeIfAbsent(link.getYear(), year -> new STRtree()).insert(box, i);
        }
        index.build();
    }

    /** Those that stand in a year and come near a box: west, south, east and north. */
    List<Street> near(double[] bounds, int year) {
        return streets(pieces(index, bounds).filter(i -> History.stands(links.get(i), year)), year);
    }

    /** The same, of those that were built or widened in that year. */
    List<Street> newNear(double[] bounds, int year) {
        STRtree laid = byYear.get(year);
        return laid == null ? List.of() : streets(pieces(laid, bounds), year);
    }

    /** The height of the road on the ground that a point lies beside; far below everything if there is none. */
    double heightBeside(Point point, int year) {
        return near(new double[] {point.x(), point.y(), point.x(), point.y()}, year).stream()
                .filter(street -> street.onGround() && street.line().distance(point) < street.width() / 2 + 2 * VERGE)
                .mapToDouble(street -> street.heightBeside(point)).max().orElse(Double.NEGATIVE_INFINITY);
    }

    private static IntStream pieces(STRtree among, double[] bounds) {
        IntStream.Builder found = IntStream.builder();
        among.query(new Envelope(bounds[0], bounds[2], bounds[1], bounds[3]),
                item -> found.add(item instanceof Integer number ? number : 0));
        return found.build();
    }

    private List<Street> streets(IntStream pieces, int year) {
        return pieces.map(piece -> end(piece, year, arriving, Link::getFrom)).distinct().sorted().mapToObj(first -> {
            Link link = links.get(first);
            Node to = links.get(end(first, year, leaving, Link::getTo)).getTo();
            return new Street(new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                    new Point(to.getX(), to.getY())), link.getWidth(), link.getStructure() == Structure.GROUND,
                    link.getFrom().getZ(), to.getZ());
        }).toList();
    }

    /** The first or the last piece of a link that was one in a year. */
    private int end(int piece, int year, Map<List<Object>, Integer> across, Function<Link, Node> towards) {
        int last = piece;
        while (towards.apply(links.get(last)).getYear() > year) {
            Integer next = across.get(List.of(towards.apply(links.get(last)), links.get(last).getYear()));
            if (next == null || next == piece) {
                break;
            }
            last = next;
        }
        return last;
    }
}
