package org.machinami.testkit;

/** Small terrains to try a generator on. */
public enum Fixture {
    /** 1 km of level land. */
    FLAT("flat(size = 1 km)"),
    /** 2 km with hills and a shore. */
    COAST("coast(size = 2 km)"),
    /** 2 km of valley. */
    VALLEY("valley(size = 2 km)");

    private final String terrain;

    Fixture(String terrain) {
        this.terrain = terrain;
    }

    String terrain() {
        return terrain;
    }
}
