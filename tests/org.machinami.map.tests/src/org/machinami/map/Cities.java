package org.machinami.map;

import java.util.BitSet;

import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Terrain;

/** Small cities made in code, on 20 x 20 cells of 50 m around the origin. */
public final class Cities {
    /** A negative height stands for water. */
    public interface Heights {
        double at(int column, int row);
    }

    private Cities() {
    }

    public static City on(Heights source) {
        float[] heights = new float[20 * 20];
        BitSet water = new BitSet();
        for (int i = 0; i < heights.length; i++) {
            double height = source.at(i % 20, i / 20);
            heights[i] = (float) Math.max(0, height);
            water.set(i, height < 0);
        }
        Terrain terrain = CityFactory.eINSTANCE.createTerrain();
        terrain.setColumns(20);
        terrain.setRows(20);
        terrain.setCellSize(50);
        terrain.setWest(-500);
        terrain.setSouth(-500);
        terrain.setHeights(heights);
        terrain.setWater(water);
        City city = CityFactory.eINSTANCE.createCity();
        city.setTerrain(terrain);
        return city;
    }

    /** Adds an arterial on the ground. */
    public static Link road(City city, double x0, double y0, double x1, double y1, double width) {
        Link link = CityFactory.eINSTANCE.createLink();
        link.setFrom(node(city, x0, y0));
        link.setTo(node(city, x1, y1));
        link.setWidth(width);
        city.getLinks().add(link);
        return link;
    }

    private static Node node(City city, double x, double y) {
        Node node = CityFactory.eINSTANCE.createNode();
        node.setX(x);
        node.setY(y);
        city.getNodes().add(node);
        return node;
    }
}
