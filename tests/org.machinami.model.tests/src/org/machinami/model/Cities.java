package org.machinami.model;

import java.util.Arrays;
import java.util.BitSet;

import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Terrain;

/** Small cities made in code. */
final class Cities {
    private Cities() {
    }

    /** 3 x 2 cells of 10 m from (0, 0); the middle cell of the northern row is water. */
    static City empty() {
        Terrain terrain = CityFactory.eINSTANCE.createTerrain();
        terrain.setColumns(3);
        terrain.setRows(2);
        terrain.setCellSize(10);
        terrain.setHeights(new float[] {0, 10, 20, 4, 14, 24.5f});
        terrain.setWater(BitSet.valueOf(new long[] {1 << 4}));
        City city = CityFactory.eINSTANCE.createCity();
        city.setName("街並み <1>");
        city.setTerrain(terrain);
        return city;
    }

    /** Links between the nodes numbered in pairs; node n stands at (n, 0). */
    static City withLinks(int... ends) {
        City city = empty();
        for (int n = 0; n <= Arrays.stream(ends).max().orElseThrow(); n++) {
            Node node = CityFactory.eINSTANCE.createNode();
            node.setId("n" + n);
            node.setX(n);
            city.getNodes().add(node);
        }
        for (int i = 0; i < ends.length; i += 2) {
            Link link = CityFactory.eINSTANCE.createLink();
            link.setId("l" + i / 2);
            link.setFrom(city.getNodes().get(ends[i]));
            link.setTo(city.getNodes().get(ends[i + 1]));
            city.getLinks().add(link);
        }
        return city;
    }
}
