package org.machinami.map.internal;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.machinami.map.Viewport;
import org.machinami.model.Road;
import org.machinami.model.city.City;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** The standing roads: tunnels, then the ground, then bridges, and in each the greater classes over the lesser. */
final class RoadLayer implements Layer {
    private static final List<Structure> LEVELS = List.of(Structure.TUNNEL, Structure.GROUND, Structure.BRIDGE);
    /** Where junctions are fewer pixels apart than this, symbols slim down so that blocks stay open. */
    private static final double ROOMY = 12;
    private static final double SLIMMEST = 0.7;
    private static final double MAX_KEY_WIDTH = 10;

    private final List<RoadLine> roads;
    /** In metres: the median length of a road. */
    private final double grain;

    RoadLayer(City city, int year) {
        roads = Road.of(city, year).stream().map(RoadLine::of)
                .sorted(Comparator.comparing(RoadLine::roadClass).reversed())
                .toList();
        grain = roads.stream().mapToDouble(RoadLine::length).sorted().skip(roads.size() / 2).findFirst().orElse(0);
    }

    @Override
    public void paint(Canvas canvas) {
        Viewport viewport = canvas.viewport();
        Graphics2D graphics = canvas.graphics();
        for (Structure level : LEVELS) {
            List<RoadLine> shown = roads.stream()
                    .filter(road -> road.structure() == level && road.isNear(viewport, width(road, viewport) + 2))
                    .toList();
            // All casings go under all fills, so that junctions are open.
            for (RoadLine road : shown) {
                canvas.checkCancelled();
                RoadStyle.of(road.roadClass()).drawCasing(graphics, road.path(viewport), level, width(road, viewport));
            }
            for (RoadLine road : shown) {
                canvas.checkCancelled();
                RoadStyle.of(road.roadClass()).drawFill(graphics, road.path(viewport), level, width(road, viewport));
            }
        }
        graphics.dispose();
    }

    /** In pixels. */
    private double width(RoadLine road, Viewport viewport) {
        double weight = Math.max(SLIMMEST, Math.min(1, grain / viewport.metresPerPixel() / ROOMY));
        return Math.max(road.width() / viewport.metresPerPixel(), weight * RoadStyle.of(road.roadClass()).minWidth());
    }

    @Override
    public List<Key> keys(Viewport viewport) {
        List<Key> keys = new ArrayList<>();
        for (RoadClass roadClass : RoadClass.VALUES) {
            roads.stream().filter(road -> road.roadClass() == roadClass).findFirst().ifPresent(
                    road -> keys.add(key(RoadStyle.of(roadClass).label(), road, Structure.GROUND, viewport)));
        }
        for (Structure structure : List.of(Structure.BRIDGE, Structure.TUNNEL)) {
            String label = structure == Structure.BRIDGE ? "Bridge" : "Tunnel";
            roads.stream().filter(road -> road.structure() == structure).min(Comparator.comparing(RoadLine::roadClass))
                    .ifPresent(road -> keys.add(key(label, road, structure, viewport)));
        }
        return keys;
    }

    private Key key(String label, RoadLine example, Structure structure, Viewport viewport) {
        RoadStyle style = RoadStyle.of(example.roadClass());
        double width = Math.min(width(example, viewport), MAX_KEY_WIDTH - 2 * example.roadClass().getValue());
        Line2D line = new Line2D.Double(width / 2, 0, Key.WIDTH - width / 2, 0);
        return new Key(label, graphics -> {
            style.drawCasing(graphics, line, structure, width);
            style.drawFill(graphics, line, structure, width);
        });
    }
}
