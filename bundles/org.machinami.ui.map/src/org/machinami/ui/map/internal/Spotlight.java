package org.machinami.ui.map.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Path2D;
import java.util.List;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Segment;
import org.machinami.land.Walls;
import org.machinami.map.Viewport;
import org.machinami.model.city.Building;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.ui.shared.CurrentCity;

/** Dims the map, and draws some elements bright over it. */
final class Spotlight {
    private static final Color VEIL = new Color(0x78FFFFFF, true);
    private static final float MIN_WIDTH = 3.5f;

    private Spotlight() {
    }

    static void paint(Graphics2D graphics, Viewport view, LayerContext map, List<Element> elements) {
        if (elements.isEmpty()) {
            return;
        }
        graphics.setColor(VEIL);
        graphics.fillRect(0, 0, view.width(), view.height());
        graphics.setColor(new Color(CurrentCity.LIT));
        for (Element element : elements) {
            if (element instanceof Link link) {
                graphics.setStroke(new BasicStroke((float) Math.max(MIN_WIDTH, link.getWidth() / view.metresPerPixel()),
                        BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
                graphics.draw(map.line(link));
            } else if (element instanceof Building building) {
                building.getMasses().forEach(mass -> {
                    Path2D path = new Path2D.Double();
                    List<Segment> walls = Walls.frame(building).toWorld(Outline.of(Walls.corners(mass)))
                            .sides();
                    path.moveTo(view.left(walls.get(0).from().x()), view.top(walls.get(0).from().y()));
                    walls.forEach(wall -> path.lineTo(view.left(wall.to().x()), view.top(wall.to().y())));
                    graphics.fill(path);
                    graphics.setStroke(new BasicStroke(MIN_WIDTH / 2));
                    graphics.draw(path);
                });
            }
        }
    }
}
