package org.machinami.experiments;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

import org.machinami.core.Georeferencing;
import org.machinami.core.io.RoadLines;
import org.machinami.geodata.Highways;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.RoadClass;

/** Small maps of roads, drawn alike whether they are real or grown. */
final class Sketch {
    static final int THUMBNAIL = 240;
    private static final int CANDIDATES = 300;
    private static final int LAND = 0xF6F5EF;
    private static final int WATER = 0xB5D5EA;

    private Sketch() {
    }

    /** The city's roads over its relief and water, as a PNG in Base64. */
    static String thumbnail(City city, RoadLines roads) {
        Ground ground = new Ground(city.getTerrain());
        Rectangle2D box = new Rectangle2D.Double(city.getCentres().get(0).getX(), city.getCentres().get(0).getY(), 0,
                0);
        city.getNodes().forEach(node -> box.add(node.getX(), node.getY()));
        double side = Math.max(200, 1.04 * Math.max(box.getWidth(), box.getHeight()));
        BufferedImage image = new BufferedImage(THUMBNAIL, THUMBNAIL, BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < THUMBNAIL * THUMBNAIL; i++) {
            double x = box.getCenterX() + ((i % THUMBNAIL + 0.5) / THUMBNAIL - 0.5) * side;
            double y = box.getCenterY() - ((i / THUMBNAIL + 0.5) / THUMBNAIL - 0.5) * side;
            int colour = Color.WHITE.getRGB();
            if (ground.contains(x, y)) {
                int shade = (int) Math.min(8, 14 * ground.slopeAt(x, y));
                colour = ground.isWaterAt(x, y) ? WATER : LAND - 0x080608 * shade;
            }
            image.setRGB(i % THUMBNAIL, i / THUMBNAIL, colour);
        }
        return draw(image, roads, Georeferencing.of(city), new Point(box.getCenterX(), box.getCenterY()), side);
    }

    /** A square of some metres, where the most roads begin. */
    static String square(RoadLines roads, double side, int pixels) {
        BufferedImage image = new BufferedImage(pixels, pixels, BufferedImage.TYPE_INT_RGB);
        IntStream.range(0, pixels * pixels).forEach(i -> image.setRGB(i % pixels, i / pixels, LAND));
        List<Point> ends = drivable(roads).map(line -> line.points().get(0)).toList();
        Projection projection = new Projection(Projection.centredOn(median(ends, Point::x), median(ends, Point::y)), 0,
                0);
        List<Point> places = ends.stream().map(end -> projection.fromLonLat(end.x(), end.y())).toList();
        List<Point> crowd = IntStream.iterate(0, i -> i < places.size(), i -> i + 1 + places.size() / CANDIDATES)
                .mapToObj(i -> places.stream().filter(place -> place.distance(places.get(i)) < 0.6 * side).toList())
                .max(Comparator.comparingInt(List::size)).orElse(List.of());
        return draw(image, roads, projection, new Point(median(crowd, Point::x), median(crowd, Point::y)), side);
    }

    private static double median(List<Point> points, ToDoubleFunction<Point> axis) {
        return points.stream().mapToDouble(axis).sorted().skip(points.size() / 2).findFirst().orElse(0);
    }

    private static Stream<RoadLines.Line> drivable(RoadLines roads) {
        return roads.lines().stream()
                .filter(line -> line.roadClass().isEmpty() || Highways.classOf(line.roadClass()).isPresent());
    }

    private static String draw(BufferedImage image, RoadLines roads, Projection projection, Point middle, double side) {
        Graphics2D graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        int pixels = image.getWidth();
        drivable(roads).forEach(line -> {
            Path2D path = new Path2D.Double();
            for (Point point : line.points()) {
                Point at = projection.fromLonLat(point.x(), point.y());
                double x = pixels * (0.5 + (at.x() - middle.x()) / side);
                double y = pixels * (0.5 - (at.y() - middle.y()) / side);
                if (path.getCurrentPoint() == null) {
                    path.moveTo(x, y);
                } else {
                    path.lineTo(x, y);
                }
            }
            boolean isMain = Highways.classOf(line.roadClass()).orElse(RoadClass.ACCESS) != RoadClass.ACCESS;
            graphics.setColor(new Color(isMain ? 0xC8452A : 0x3C3E43));
            graphics.setStroke(new BasicStroke((pixels > THUMBNAIL ? 1.6f : 0.6f) * (isMain ? 1.6f : 1)));
            graphics.draw(path);
        });
        graphics.dispose();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(png.toByteArray());
    }
}
