package org.machinami.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

import org.machinami.core.Buildings;
import org.machinami.geometry.Outline;
import org.machinami.geometry.plane.Frame;
import org.machinami.land.Walls;
import org.machinami.map.Viewport;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Lot;
import org.machinami.model.city.LotKind;

/** The parks, fields and buildings of a year. Taller buildings are darker. */
final class BuildingLayer implements Layer {
    private static final Color PARK = new Color(0xA6CC8F);
    private static final Color FIELD = new Color(0xDCE3AE);
    private static final Color LOT_LINE = new Color(0x30000000, true);
    private static final int LOW = 0x8C7C72;
    private static final int HIGH = 0x211D2B;
    /** Metres; a building of this height is darkest. */
    private static final double TALL = 60;
    /** Lots are outlined below this many metres to the pixel. */
    private static final double CLOSE = 0.8;

    private final List<Patch> lots = new ArrayList<>();
    private final List<Patch> open = new ArrayList<>();
    private final List<Patch> buildings = new ArrayList<>();

    BuildingLayer(City city, int year) {
        for (Lot lot : History.standing(city.getLots(), year)) {
            boolean isOpen = lot.getKind() == LotKind.PARK || lot.getKind() == LotKind.FIELD;
            if (isOpen) {
                open.add(Patch.of(lot.getOutline(), lot.getKind() == LotKind.PARK ? PARK : FIELD));
            } else {
                lots.add(Patch.of(lot.getOutline(), LOT_LINE));
            }
        }
        for (Building building : History.standing(city.getBuildings(), year)) {
            Color colour = shade(Buildings.height(building));
            Frame frame = Walls.frame(building);
            building.getMasses().stream().filter(mass -> mass.getFirstFloor() == 0).forEach(mass -> buildings
                    .add(Patch.of(frame.toWorld(Outline.of(Walls.corners(mass))).rings(), colour)));
        }
    }

    private static Color shade(double height) {
        return new Color(Palette.mix(LOW, HIGH, Palette.unit((float) ((height - 6) / TALL))));
    }

    @Override
    public void paint(Canvas canvas) {
        Patch.paint(canvas, open, Graphics2D::fill);
        if (canvas.viewport().metresPerPixel() < CLOSE) {
            BasicStroke line = new BasicStroke((float) (0.6 * canvas.viewport().metresPerPixel()));
            Patch.paint(canvas, lots, (graphics, shape) -> {
                graphics.setStroke(line);
                graphics.draw(shape);
            });
        }
        Patch.paint(canvas, buildings, Graphics2D::fill);
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        List<Key> keys = new ArrayList<>();
        if (!buildings.isEmpty()) {
            keys.add(swatches("Buildings of 6, 30, 60 m", List.of(shade(6), shade(30), shade(TALL))));
        }
        for (Color colour : List.of(PARK, FIELD)) {
            if (open.stream().anyMatch(patch -> patch.colour() == colour)) {
                keys.add(swatches(colour == PARK ? "Park" : "Field", List.of(colour)));
            }
        }
        return keys;
    }

    /** A key of colours side by side. */
    static Key swatches(String label, List<Color> colours) {
        double step = colours.size() == 1 ? 16 : 11;
        return new Key(label, step * colours.size(), graphics -> {
            for (int i = 0; i < colours.size(); i++) {
                graphics.setColor(colours.get(i));
                graphics.fill(new Rectangle2D.Double(i * step, -5, step, 10));
            }
        });
    }
}
