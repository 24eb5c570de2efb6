package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.linemerge.LineMerger;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.machinami.core.Buildings;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.map.Viewport;
import org.machinami.model.Attachments;
import org.machinami.model.Blocks;
import org.machinami.model.History;
import org.machinami.model.city.Attachment;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.Lot;
import org.machinami.model.city.Node;

/**
 * The names that plugins have attached: along roads, and on the middle of blocks, lots and buildings. A name is left
 * out where it is longer than what it names, or would touch another. Wide roads go first, and then what is long.
 */
final class NameLayer implements Layer {
    private static final String SUFFIX = ":name";
    /** Pixels. */
    private static final double SIZE = 9;
    private static final float HALO = 2.5f;
    private static final double APART = 3;
    private static final double REPEAT = 350;
    /** Of the text's size, from its middle down to its baseline. */
    private static final double BASELINE = 0.35;
    /** Pixels by which a road may bend away under its name. */
    private static final double STRAIGHT = 5;

    private final List<Name> ofAreas = new ArrayList<>();
    private final List<NamedRoad> roads = new ArrayList<>();

    /**
     * @param room the line that it may be written along
     * @param width of its road; 0 for an area
     */
    private record Name(String text, Segment room, double width) {
    }

    private record NamedRoad(String text, Geometry line, double width) {
    }

    NameLayer(City city, int year) {
        addRoads(History.standing(city.getLinks(), year));
        for (Block block : History.standing(city.getBlocks(), year)) {
            nameOf(block).ifPresent(text -> addArea(text, new Outline(Blocks.rings(block))));
        }
        for (Lot lot : History.standing(city.getLots(), year)) {
            nameOf(lot).ifPresent(text -> addArea(text, new Outline(lot.getOutline())));
        }
        for (Building building : History.standing(city.getBuildings(), year)) {
            nameOf(building).ifPresent(text -> addArea(text, Buildings.footprint(building)));
        }
    }

    private static Optional<String> nameOf(Element element) {
        return Attachments.of(element).stream().filter(each -> each.getName().endsWith(SUFFIX))
                .map(Attachment::getValue).filter(text -> !text.isBlank()).findFirst();
    }

    private void addArea(String text, Outline outline) {
        double half = Math.sqrt(Math.abs(outline.area()));
        Point middle = outline.centroid();
        ofAreas.add(new Name(text, new Segment(middle.moved(0, -half), middle.moved(0, half)), 0));
    }

    /** Links of one name are joined across junctions. */
    private void addRoads(List<Link> links) {
        GeometryFactory plane = new GeometryFactory();
        Map<String, List<Link>> byName = new TreeMap<>();
        links.forEach(link -> nameOf(link)
                .ifPresent(text -> byName.computeIfAbsent(text, key -> new ArrayList<>()).add(link)));
        byName.forEach((text, own) -> {
            LineMerger merger = new LineMerger();
            own.forEach(link -> merger
                    .add(plane.createLineString(new Coordinate[] {at(link.getFrom()), at(link.getTo())})));
            for (Object line : merger.getMergedLineStrings()) {
                roads.add(new NamedRoad(text, (Geometry) line, own.get(0).getWidth()));
            }
        });
    }

    /** In the order in which they are tried. A road has one for each stretch that looks straight at this scale. */
    private List<Name> names(Viewport viewport) {
        List<Name> names = new ArrayList<>(ofAreas);
        for (NamedRoad road : roads) {
            Coordinate[] bends = DouglasPeuckerSimplifier.simplify(road.line(), STRAIGHT * viewport.metresPerPixel())
                    .getCoordinates();
            for (int i = 1; i < bends.length; i++) {
                names.add(new Name(road.text(), new Segment(point(bends[i - 1]), point(bends[i])), road.width()));
            }
        }
        names.sort(Comparator.<Name>comparingDouble(name -> -name.width())
                .thenComparingDouble(name -> -name.room().length()));
        return names;
    }

    private static Coordinate at(Node node) {
        return new Coordinate(node.getX(), node.getY());
    }

    private static Point point(Coordinate at) {
        return new Point(at.x, at.y);
    }

    @Override
    public void paint(Canvas canvas) {
        Viewport viewport = canvas.viewport();
        Graphics2D graphics = canvas.graphics();
        graphics.setStroke(new BasicStroke(HALO, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        Area taken = new Area();
        Map<String, List<Point>> written = new HashMap<>();
        for (Name name : names(viewport)) {
            canvas.checkCancelled();
            Point middle = name.room().at(0.5);
            Point pixel = new Point(viewport.left(middle.x()), viewport.top(middle.y()));
            double width = Typeface.MEDIUM.width(name.text(), SIZE);
            boolean isInView = pixel.x() > 0 && pixel.x() < viewport.width() && pixel.y() > 0
                    && pixel.y() < viewport.height();
            List<Point> earlier = written.computeIfAbsent(name.text(), text -> new ArrayList<>());
            if (!isInView || width * viewport.metresPerPixel() > name.room().length()
                    || earlier.stream().anyMatch(other -> other.distance(pixel) < REPEAT)) {
                continue;
            }
            AffineTransform place = upright(pixel, name.room());
            Area box = new Area(place.createTransformedShape(new Rectangle2D.Double(-width / 2 - APART,
                    -SIZE / 2 - APART, width + 2 * APART, SIZE + 2 * APART)));
            if (!touches(box, taken)) {
                taken.add(box);
                earlier.add(pixel);
                write(graphics, place, name.text());
            }
        }
        graphics.dispose();
    }

    private static AffineTransform upright(Point pixel, Segment along) {
        double east = along.to().x() - along.from().x();
        double north = along.to().y() - along.from().y();
        double sense = east < 0 ? -1 : 1;
        AffineTransform place = AffineTransform.getTranslateInstance(pixel.x(), pixel.y());
        place.rotate(sense * east, -sense * north);
        return place;
    }

    private static boolean touches(Area box, Area taken) {
        if (!taken.intersects(box.getBounds2D())) {
            return false;
        }
        Area shared = new Area(box);
        shared.intersect(taken);
        return !shared.isEmpty();
    }

    private static void write(Graphics2D graphics, AffineTransform place, String text) {
        Shape letters = place.createTransformedShape(Typeface.MEDIUM.outline(text, SIZE, 0, BASELINE * SIZE, 0.5));
        graphics.setColor(Palette.PAPER);
        graphics.draw(letters);
        graphics.setColor(Palette.INK);
        graphics.fill(letters);
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        return List.of();
    }
}
