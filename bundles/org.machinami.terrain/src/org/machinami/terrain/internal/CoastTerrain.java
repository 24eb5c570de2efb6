package org.machinami.terrain.internal;

import java.util.List;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;

/** A bay with a plain behind it, between hills that run out to sea. */
public final class CoastTerrain implements Generator {
    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Landscape.SIZE, Grid.CELL, Landscape.RELIEF, Landscape.PLAIN);
    }

    @Override
    public void generate(GenerationContext context) {
        Landscape.generate(new Coast(Landscape.noise(context)), context);
    }

    /** The sea lies towards negative y. */
    private record Coast(Noise noise) implements Landform {
        @Override
        public Place at(double x, double y) {
            double aside = Math.abs(x - noise.part(0).between(-0.15, 0.15)) / noise.part(1).between(0.25, 0.4);
            double bay = Noise.step(1, 0, aside);
            double inland = y + 0.27 - noise.part(2).between(0.06, 0.16) * bay
                    + 0.075 * noise.part(3).at(2.6 * x, 2.6 * y, 3);
            // The rock reaches beyond the beaches, and leaves headlands and islets there.
            double rock = inland + 0.1 + 0.05 * noise.part(4).at(7 * x, 7 * y, 2);
            double lowland = bay * Noise.step(0.45, 0.05, inland);
            double ranges = Noise.step(-0.8, 0.8, noise.part(5).at(3.5 * x, 3.5 * y, 3));
            return new Place(inland, rock < 0 ? 0 : (0.4 + 0.6 * ranges) * (1 - 0.68 * lowland));
        }
    }
}
