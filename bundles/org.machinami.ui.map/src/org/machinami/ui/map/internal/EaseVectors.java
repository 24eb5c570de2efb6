package org.machinami.ui.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.model.Ground;
import org.machinami.ui.MapLayer;

/** A star on each cell, for how easily a road grows from there in each direction. */
public final class EaseVectors implements MapLayer {
    private static final int DIRECTIONS = 8;
    /** Pixels between stars, at least. */
    private static final int STAR = 26;

    @Override
    public String paint(Graphics2D graphics, Context map) {
        Optional<Function<Point, double[]>> formula = map.formula("ease",
                IntStream.range(0, DIRECTIONS).mapToObj(i -> List.of((double) i)).toList());
        if (formula.isEmpty()) {
            return "these rules have no ease that the map can work out";
        }
        Ground ground = new Ground(map.city().getTerrain());
        int stride = (int) Math.ceil(STAR * map.metresPerPixel() / ground.cellSize());
        double unit = Math.min(STAR, stride * ground.cellSize() / map.metresPerPixel() / 3.2);
        Point first = map.place(0, map.height());
        Point last = map.place(map.width(), 0);
        graphics.setStroke(new BasicStroke(1.2f));
        for (int row = ground.row(first.y()) / stride * stride; row <= ground.row(last.y()); row += stride) {
            for (int column = ground.column(first.x()) / stride * stride; column <= ground.column(last.x());
                    column += stride) {
                Point place = new Point(ground.x(column), ground.y(row));
                if (!ground.isWater(column, row)) {
                    star(graphics, map.pixel(place), unit, formula.get().apply(place));
                }
            }
        }
        return "ease(i) in eight directions: green for 1, blue for more; a red dot if all are closed";
    }

    private static void star(Graphics2D graphics, Point middle, double unit, double[] lengths) {
        for (int i = 0; i < lengths.length; i++) {
            Point tip = middle.moved(-i * Math.PI / 4, unit * Math.min(1.6, lengths[i]));
            graphics.setColor(lengths[i] > 1 ? new Color(0x1450C8) : new Color(0x0A6432));
            graphics.draw(new Line2D.Double(middle.x(), middle.y(), tip.x(), tip.y()));
        }
        if (Arrays.stream(lengths).allMatch(length -> length == 0)) {
            graphics.setColor(new Color(0xC82828));
            graphics.fill(new Ellipse2D.Double(middle.x() - 2, middle.y() - 2, 4, 4));
        }
    }
}
