package org.machinami.core;

import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Sensor;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.Painting;

/** The painted and measured layers of a city, as formulas sense them. */
public final class Layers {
    private Layers() {
    }

    /** The sensor of a layer at a moving place; null if the name is no layer's. */
    public static @Nullable Sensor sensor(City city, String name, Supplier<Point> place) {
        Ground ground = new Ground(city.getTerrain());
        for (Painting painting : city.getPaintings()) {
            if (name.equals(Vocabulary.LAYER_PREFIX + painting.getName())) {
                return none -> {
                    Point at = place.get();
                    return painting.getValues()[ground.index(ground.column(at.x()), ground.row(at.y()))];
                };
            }
        }
        return null;
    }
}
