package org.machinami.io.mesh.internal;

import org.machinami.scene.Vector;

/** Between the city's axes, where z is up, and those of glTF and OBJ, where y is up and -z is north. */
final class Axes {
    private Axes() {
    }

    static Vector toFile(Vector city) {
        return new Vector(city.x(), city.z(), 0 - city.y());
    }

    static Vector toCity(Vector file) {
        return new Vector(file.x(), 0 - file.z(), file.y());
    }
}
