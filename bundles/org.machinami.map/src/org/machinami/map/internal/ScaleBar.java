package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;

/**
 * A chequered bar of a round length.
 *
 * @param width in pixels
 */
public record ScaleBar(double metres, double width) {
    private static final double THICKNESS = 4;
    private static final double TEXT = 10.5;
    private static final Color BACKING = new Color(255, 255, 255, 210);

    /** The longest that fits in a width. */
    public static ScaleBar within(double pixels, double metresPerPixel) {
        double metres = RoundNumbers.atMost(pixels * metresPerPixel);
        return new ScaleBar(metres, metres / metresPerPixel);
    }

    /** Draws one over the lower left corner of a map that has no margin. */
    public static void overlay(Canvas canvas) {
        ScaleBar bar = within(Math.min(150, canvas.viewport().width() / 2.0), canvas.viewport().metresPerPixel());
        double bottom = canvas.viewport().height() - 8;
        Graphics2D graphics = canvas.graphics();
        graphics.setColor(BACKING);
        graphics.fill(new RoundRectangle2D.Double(8, bottom - 30, bar.width + bar.overhang() + 20, 30, 6, 6));
        bar.draw(graphics, 20, bottom - 6);
        graphics.dispose();
    }

    /** How far the last label reaches beyond the bar. */
    public double overhang() {
        return Typeface.REGULAR.width(number(metres), TEXT) / 2 + Typeface.REGULAR.width(unit(), TEXT);
    }

    /** From its lower left corner, with the labels above. */
    public void draw(Graphics2D graphics, double left, double bottom) {
        int parts = RoundNumbers.text(metres).contains("5") ? 5 : 4;
        double top = bottom - THICKNESS;
        for (int i = 0; i < parts; i++) {
            graphics.setColor(i % 2 == 0 ? Palette.INK : Palette.PAPER);
            graphics.fill(new Rectangle2D.Double(left + width * i / parts, top, width / parts, THICKNESS));
        }
        graphics.setColor(Palette.INK);
        graphics.setStroke(new BasicStroke(0.7f));
        graphics.draw(new Rectangle2D.Double(left, top, width, THICKNESS));
        int stride = labelStride(parts);
        for (int i = 0; i <= parts; i += stride) {
            graphics.fill(Typeface.REGULAR.outline(number(metres * i / parts), TEXT, left + width * i / parts, top - 5,
                    0.5));
        }
        graphics.fill(Typeface.REGULAR.outline(unit(), TEXT, left + width + overhang(), top - 5, 1));
    }

    /** How many parts lie between labels, so that none runs into the next. */
    int labelStride(int parts) {
        int stride = parts == 4 ? 2 : 1;
        double widest = Typeface.REGULAR.width(number(metres * (parts - stride) / parts), TEXT);
        return width * stride / parts < widest + TEXT / 2 ? parts : stride;
    }

    private String number(double length) {
        return RoundNumbers.text(metres >= 1000 ? length / 1000 : length);
    }

    private String unit() {
        return metres >= 1000 ? " km" : " m";
    }
}
