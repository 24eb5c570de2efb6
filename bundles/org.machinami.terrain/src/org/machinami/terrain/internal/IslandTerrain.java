package org.machinami.terrain.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;

/** A hilly island, with a plain on one side and headlands on the others. */
public final class IslandTerrain implements Generator {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Landscape.SIZE, Grid.CELL, Landscape.RELIEF, Landscape.PLAIN);
    }

    @Override
    public void generate(GenerationContext context) {
        Landscape.generate(new Island(Landscape.noise(context)), context);
    }

    /** It is longest along x, and lowest towards negative y. */
    private record Island(Noise noise) implements Landform {
        @Override
        public Place at(double x, double y) {
            double narrowing = noise.part(0).between(1, 1.3);
            double radius = Math.sqrt(x * x + narrowing * narrowing * y * y);
            // Whatever the noise does, the sea goes all the way round.
            double limit = 0.49 - Math.sqrt(x * x + y * y);
            double inland = 0.375 - radius + 0.13 * noise.part(1).at(3.4 * x, 3.4 * y, 3)
                    - 0.13 * Noise.step(0.16, -0.04, limit);
            inland = Math.min(inland, limit - 0.02);
            double rock = Math.min(limit, inland + 0.1 + 0.05 * noise.part(2).at(8 * x, 8 * y, 2));
            double lowland = Noise.step(0.08, -0.14, y + 0.08 * noise.part(3).at(3 * x, 3 * y, 1));
            double ranges = Noise.step(-0.8, 0.8, noise.part(4).at(4.5 * x, 4.5 * y, 3));
            return new Place(inland, rock < 0 ? 0 : (0.4 + 0.6 * ranges) * (1 - 0.72 * lowland));
        }
    }
}
