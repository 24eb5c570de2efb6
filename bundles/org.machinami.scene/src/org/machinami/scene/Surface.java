package org.machinami.scene;

import java.util.Locale;

import org.machinami.model.city.Material;

/** What a face is made of. Its colour is in its vertices. */
public enum Surface {
    GROUND(1, 0), WATER(0.15, 0), ASPHALT(0.9, 0), PAVEMENT(0.9, 0), PLASTER(0.9, 0), CONCRETE(0.85, 0), BRICK(0.9, 0),
            WOOD(0.75, 0),
    METAL(0.5, 0.3), GLASS(0.15, 0.3), TILES(0.6, 0), PAINT(0.6, 0), FOLIAGE(1, 0),
    /** It shines by itself. */
    LIGHT(0.4, 0);

    private final double roughness;
    private final double metalness;

    Surface(double roughness, double metalness) {
        this.roughness = roughness;
        this.metalness = metalness;
    }

    public static Surface of(Material material) {
        return valueOf(material.name());
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** From 0 to 1, as glTF has it; so is the metalness. */
    public double roughness() {
        return roughness;
    }

    public double metalness() {
        return metalness;
    }
}
