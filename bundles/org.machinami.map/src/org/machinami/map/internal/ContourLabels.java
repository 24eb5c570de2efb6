package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

import org.machinami.geometry.Point;
import org.machinami.map.Viewport;

/**
 * Heights written along index contours. The map is divided into squares, fixed to the ground so that labels stay put as
 * a view is panned, and each gets a label where a contour runs straightest.
 *
 * @param step metres between index contours
 * @param isClear whether a place is free of water and roads
 */
record ContourLabels(Field surface, double step, Viewport viewport, Predicate<Point> isClear) {
    /** In pixels. */
    private static final double SQUARE = 150;
    private static final double TEXT = 7.5;
    private static final double HALF_LENGTH = 11;
    private static final double MAX_BEND = 1.2;
    private static final int TRIES = 6;
    private static final int NEWTON_STEPS = 4;
    private static final Color INK = new Color(0x6B5238);
    private static final Color HALO = new Color(0xB0F1EEDF, true);

    /** @param bend how many pixels the contour strays from the ends of the label */
    private record Label(Point place, Point along, double level, double bend) {
    }

    void draw(Graphics2D graphics) {
        double square = SQUARE * viewport.metresPerPixel();
        double east = Math.min(surface.east(), viewport.x(viewport.width()));
        double north = Math.min(surface.north(), viewport.y(0));
        long firstColumn = (long) Math.floor(Math.max(surface.west(), viewport.x(0)) / square);
        long firstRow = (long) Math.floor(Math.max(surface.south(), viewport.y(viewport.height())) / square);
        graphics.setStroke(new BasicStroke(2.2f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        for (long row = firstRow; row * square < north; row++) {
            for (long column = firstColumn; column * square < east; column++) {
                best((column + 0.5) * square, (row + 0.5) * square, 0.3 * square)
                        .ifPresent(label -> draw(graphics, label));
            }
        }
    }

    private Optional<Label> best(double x, double y, double reach) {
        List<Label> found = new ArrayList<>();
        for (int i = 0; i < TRIES * TRIES; i++) {
            Point start = new Point(x + reach * (2.0 * (i % TRIES) / (TRIES - 1) - 1),
                    y + reach * (2.0 * (i / TRIES) / (TRIES - 1) - 1));
            nearest(start, reach / 3).ifPresent(found::add);
        }
        return found.stream().filter(label -> label.bend < MAX_BEND).sorted(Comparator.comparingDouble(Label::bend))
                .filter(this::hasRoom).findFirst();
    }

    private Optional<Label> nearest(Point start, double reach) {
        double level = step * Math.rint(surface.at(start) / step);
        Point place = start;
        for (int i = 0; i < NEWTON_STEPS && place.distance(start) < reach; i++) {
            Point slope = slope(place);
            double move = (level - surface.at(place)) / (slope.x() * slope.x() + slope.y() * slope.y());
            place = new Point(place.x() + move * slope.x(), place.y() + move * slope.y());
        }
        if (level == 0 || !(place.distance(start) < reach)) {
            return Optional.empty();
        }
        Point slope = slope(place);
        double steepness = slope.distance(new Point(0, 0));
        // Along the contour, and from left to right so that it is never upside down.
        double turn = Math.copySign(1 / steepness, slope.y());
        Point along = new Point(turn * slope.y(), -turn * slope.x());
        double stray = 0;
        for (int end = -1; end <= 1; end++) {
            stray += Math.abs(surface.at(beside(place, along, end * HALF_LENGTH, 0)) - level);
        }
        return Optional.of(new Label(place, along, level, stray / steepness / viewport.metresPerPixel()));
    }

    private boolean hasRoom(Label label) {
        for (int i = 0; i < 9; i++) {
            Point point = beside(label.place, label.along, (i % 3 - 1) * HALF_LENGTH, (i / 3 - 1) * TEXT);
            if (!isClear.test(point)) {
                return false;
            }
        }
        return true;
    }

    /** Some pixels along a direction, and some to its left. */
    private Point beside(Point place, Point along, double ahead, double left) {
        double scale = viewport.metresPerPixel();
        return new Point(place.x() + scale * (ahead * along.x() - left * along.y()),
                place.y() + scale * (ahead * along.y() + left * along.x()));
    }

    private Point slope(Point place) {
        double d = 2 * viewport.metresPerPixel();
        return new Point(rise(place, d, 0) / (2 * d), rise(place, 0, d) / (2 * d));
    }

    private double rise(Point place, double dx, double dy) {
        return surface.at(new Point(place.x() + dx, place.y() + dy))
                - surface.at(new Point(place.x() - dx, place.y() - dy));
    }

    private void draw(Graphics2D graphics, Label label) {
        AffineTransform place = AffineTransform.getTranslateInstance(viewport.left(label.place.x()),
                viewport.top(label.place.y()));
        place.rotate(label.along.x(), -label.along.y());
        Shape text = place.createTransformedShape(
                Typeface.REGULAR.outline(RoundNumbers.text(label.level), TEXT, 0, 0.35 * TEXT, 0.5));
        graphics.setColor(HALO);
        graphics.draw(text);
        graphics.setColor(INK);
        graphics.fill(text);
    }
}
