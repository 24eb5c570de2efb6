package org.machinami.map.internal.sheet;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.machinami.core.Georeferencing;
import org.machinami.map.Viewport;
import org.machinami.map.internal.Canvas;
import org.machinami.map.internal.MapStack;
import org.machinami.map.internal.Palette;
import org.machinami.map.internal.ScaleBar;
import org.machinami.map.internal.Typeface;
import org.machinami.model.city.City;

/** The map in a neatline, with the title above it and all else below. Lengths are in pixels. */
final class Sheet {
    private static final int MAP_SIDE = 900;
    /** A narrow map still needs room for its legend. */
    private static final int MIN_WIDTH = 620;
    private static final int MARGIN = 36;
    private static final int HEAD = 70;
    private static final int UNDER_MAP = 28;
    private static final int SCALE_WIDTH = 260;
    private static final int MIN_FOOT = 42;
    private static final double TITLE = 23;
    private static final double SMALL = 10;
    private static final int SMALL_LINE = 14;

    private final City city;
    private final MapStack layers;
    private final Viewport viewport;
    private final int width;
    private final int pixelRatio;
    private final Canvas ground;
    /** That of the last year, so that the sheets of all years are of one size. */
    private final MapLegend legend;

    Sheet(City city, int pixelRatio) {
        this.city = city;
        this.pixelRatio = pixelRatio;
        layers = MapStack.of(city, city.getLastYear());
        Rectangle2D frame = layers.frame();
        double side = Math.max(frame.getWidth(), frame.getHeight());
        // Rounded down, so that the land fills the neatline to the last dot.
        int across = (int) Math.max(1, MAP_SIDE * (frame.getWidth() / side) + 1e-9);
        int down = (int) Math.max(1, MAP_SIDE * (frame.getHeight() / side) + 1e-9);
        viewport = new Viewport(frame.getCenterX(), frame.getCenterY(), side / MAP_SIDE, across, down, pixelRatio);
        width = Math.max(MIN_WIDTH, across);
        legend = new MapLegend(layers.keys(viewport), width - SCALE_WIDTH);
        ground = new Canvas(viewport, () -> false);
        layers.paintGround(ground);
    }

    BufferedImage draw(int year) {
        List<String> credit = wrap(Objects.requireNonNullElse(city.getTerrain().getCredit(), ""));
        int foot = HEAD + viewport.height() + UNDER_MAP;
        int creditTop = foot + (int) Math.max(MIN_FOOT, legend.height());
        int height = creditTop + credit.size() * SMALL_LINE + 22;

        BufferedImage image = new BufferedImage((width + 2 * MARGIN) * pixelRatio, height * pixelRatio,
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = Canvas.graphics(image, pixelRatio);
        graphics.setBackground(Palette.PAPER);
        graphics.clearRect(0, 0, width + 2 * MARGIN, height);
        graphics.translate(MARGIN, 0);
        drawTitle(graphics, year);
        double north = drawMap(graphics, year == city.getLastYear() ? layers : layers.in(city, year));
        legend.draw(graphics, 0, foot);
        ScaleBar bar = ScaleBar.within(SCALE_WIDTH - 85, viewport.metresPerPixel());
        bar.draw(graphics, width - 40 - bar.overhang() - bar.width(), foot + 33);
        drawNorthArrow(graphics, width - 10, foot + 20, north);
        graphics.setColor(Palette.PALE_INK);
        for (int i = 0; i < credit.size(); i++) {
            graphics.fill(Typeface.REGULAR.outline(credit.get(i), SMALL, 0, creditTop + (i + 1) * SMALL_LINE + 2, 0));
        }
        graphics.dispose();
        return image;
    }

    private void drawTitle(Graphics2D graphics, int year) {
        String name = Objects.requireNonNullElse(city.getName(), "");
        String note = (city.getLastYear() > 0 ? "Year " + year + ", seed " : "Seed ") + city.getSeed();
        double room = width - Typeface.REGULAR.width(note, 13) - 20;
        graphics.setColor(Palette.INK);
        graphics.fill(Typeface.MEDIUM.outline(name, Math.min(TITLE, room / Typeface.MEDIUM.width(name, 1)), 0, 40, 0));
        graphics.setColor(Palette.PALE_INK);
        graphics.fill(Typeface.REGULAR.outline(note, 13, width, 40, 1));
    }

    /** @return the direction of north, clockwise from the top */
    private double drawMap(Graphics2D sheet, MapStack shown) {
        Canvas canvas = new Canvas(viewport, () -> false);
        ground.image().copyData(canvas.image().getRaster());
        shown.paintOverGround(canvas);
        Graphics2D graphics = (Graphics2D) sheet.create();
        graphics.translate((width - viewport.width()) / 2, HEAD);
        graphics.drawImage(canvas.image(), 0, 0, viewport.width(), viewport.height(), null);
        double north = 0;
        if (city.getGeoreference() != null) {
            Graticule graticule = new Graticule(Georeferencing.of(city), viewport);
            graticule.draw(graphics);
            north = graticule.north();
        }
        graphics.setColor(Palette.INK);
        graphics.setStroke(new BasicStroke(1));
        graphics.draw(new Rectangle2D.Double(-0.5, -0.5, viewport.width() + 1, viewport.height() + 1));
        graphics.dispose();
        return north;
    }

    private static void drawNorthArrow(Graphics2D graphics, double x, double y, double north) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.rotate(StrictMath.cos(north), StrictMath.sin(north));
        graphics.setColor(Palette.INK);
        graphics.setStroke(new BasicStroke(0.7f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (int side = -1; side <= 1; side += 2) {
            Path2D half = new Path2D.Double();
            half.moveTo(0, -6);
            half.lineTo(6 * side, 17);
            half.lineTo(0, 12);
            half.closePath();
            half.transform(place);
            graphics.draw(half);
            if (side < 0) {
                graphics.fill(half);
            }
        }
        graphics.fill(place.createTransformedShape(Typeface.MEDIUM.outline("N", 11, 0, -9.5, 0.5)));
    }

    /** Breaks at spaces, and anywhere in text that has none, such as Japanese. */
    private List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        String rest = text.strip();
        while (!rest.isEmpty()) {
            int end = 0;
            for (double used = 0; end < rest.length() && used < width - SMALL;) {
                int next = rest.offsetByCodePoints(end, 1);
                used += Typeface.REGULAR.width(rest.substring(end, next), SMALL);
                end = next;
            }
            int space = rest.lastIndexOf(' ', end);
            end = end < rest.length() && space > 0 ? space : end;
            lines.add(rest.substring(0, end));
            rest = rest.substring(end).strip();
        }
        return lines;
    }
}
