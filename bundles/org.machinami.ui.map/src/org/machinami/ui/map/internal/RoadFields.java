package org.machinami.ui.map.internal;

import java.awt.AlphaComposite;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;

import org.machinami.model.History;
import org.machinami.model.city.Link;
import org.machinami.ui.MapLayer;

/** The field around each road, as one sheet of colour, so that fields that overlap get no darker. */
public final class RoadFields implements MapLayer {
    @Override
    public String paint(Graphics2D graphics, Context map) {
        List<Link> links = History.standing(map.city().getLinks(), map.year());
        BufferedImage sheet = new BufferedImage(map.width(), map.height(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = sheet.createGraphics();
        pen.setColor(new Color(0x482078C8, true));
        pen.setComposite(AlphaComposite.Src);
        links.forEach(link -> {
            pen.setStroke(new BasicStroke((float) (2 * link.getField() / map.metresPerPixel()), BasicStroke.CAP_ROUND,
                    BasicStroke.JOIN_ROUND));
            pen.draw(LayerContext.line(link, map));
        });
        pen.dispose();
        graphics.drawImage(sheet, 0, 0, null);
        return links.stream().anyMatch(link -> link.getField() > 0) ? "the field of the symbol that laid each road"
                : "no road fields: they are known only for a city that is generated here";
    }
}
