package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;

import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/**
 * How a class of road is drawn.
 *
 * @param minWidth in pixels, casing included; a road that is wider on the ground is drawn at its true width
 */
record RoadStyle(String label, Color fill, Color edge, double minWidth) {
    private static final RoadStyle ARTERIAL = new RoadStyle("Arterial road", new Color(0xEA6236), new Color(0x6E1E10),
            2.9);
    private static final RoadStyle DISTRICT = new RoadStyle("District road", new Color(0xFFD24D), new Color(0x77561A),
            2.3);
    private static final RoadStyle ACCESS = new RoadStyle("Access street", Color.WHITE, new Color(0x3C3E43), 1.9);
    /** Under this many pixels there is no room for a fill between two edges. */
    private static final double HAIRLINE = 1.5;
    private static final double MAX_EDGE = 1;

    static RoadStyle of(RoadClass roadClass) {
        return switch (roadClass) {
            case ARTERIAL -> ARTERIAL;
            case DISTRICT -> DISTRICT;
            case ACCESS -> ACCESS;
        };
    }

    void drawCasing(Graphics2D graphics, Shape path, Structure structure, double width) {
        switch (structure) {
            case GROUND -> stroke(graphics, path, edge, width < HAIRLINE ? 0.6 * width : width, BasicStroke.CAP_ROUND);
            case BRIDGE -> {
                stroke(graphics, path, Palette.INK, width + 0.6 + 2 * Math.min(1.3, 0.3 * width), BasicStroke.CAP_BUTT);
                stroke(graphics, path, Palette.PAPER, width + 0.6, BasicStroke.CAP_BUTT);
            }
            case TUNNEL -> {
                graphics.setColor(edge);
                graphics.setStroke(new BasicStroke((float) width + 0.4f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND,
                        1, new float[] {3, 2}, 0));
                graphics.draw(path);
            }
        }
    }

    void drawFill(Graphics2D graphics, Shape path, Structure structure, double width) {
        if (width >= HAIRLINE) {
            Color colour = structure == Structure.TUNNEL
                    ? new Color(Palette.mix(fill.getRGB(), Palette.PAPER.getRGB(), 0.65f)) : fill;
            stroke(graphics, path, colour, width - 2 * Math.min(MAX_EDGE, 0.25 + 0.11 * width), BasicStroke.CAP_ROUND);
        } else if (structure == Structure.BRIDGE) {
            drawCasing(graphics, path, Structure.GROUND, width);
        }
    }

    private static void stroke(Graphics2D graphics, Shape path, Color colour, double width, int cap) {
        graphics.setColor(colour);
        graphics.setStroke(new BasicStroke((float) width, cap, BasicStroke.JOIN_ROUND));
        graphics.draw(path);
    }
}
