package org.machinami.map.internal;

import java.util.ArrayList;
import java.util.List;

import org.machinami.map.Viewport;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

/**
 * The layers of a city's map, each list from the bottom up.
 *
 * @param land the same in every year, so that an animation paints it once
 * @param town what stands in the city's last year
 */
public record Layers(Field heights, List<Layer> land, List<Layer> town) {
    public static Layers of(City city) {
        Ground ground = new Ground(city.getTerrain());
        Field heights = Field.of(ground, ground::height);
        Relief relief = Relief.of(ground);
        List<Trace> links = city.getLinks().stream().map(Trace::of).toList();
        return new Layers(heights,
                List.of(new ReliefLayer(heights, relief), new ContourLayer(ground, heights, relief, links),
                        new WaterLayer(ground, links), new ZoneLayer(city)),
                List.of(new RoadLayer(city), new CentreLayer(city)));
    }

    public Viewport fit(int width, int height, double pixelRatio) {
        double scale = Math.max((heights.east() - heights.west()) / width,
                (heights.north() - heights.south()) / height);
        return new Viewport((heights.west() + heights.east()) / 2, (heights.south() + heights.north()) / 2, scale,
                width, height, pixelRatio);
    }

    public void paint(Canvas canvas) {
        for (List<Layer> layers : List.of(land, town)) {
            for (Layer layer : layers) {
                canvas.checkCancelled();
                layer.paint(canvas);
            }
        }
    }

    /** The keys of the town, and then those of the land. */
    public List<List<Layer.Key>> keys(Viewport viewport) {
        List<List<Layer.Key>> groups = new ArrayList<>();
        for (List<Layer> layers : List.of(town, land)) {
            groups.add(layers.stream().flatMap(layer -> layer.keys(viewport).stream()).toList());
        }
        return groups;
    }
}
