package org.machinami.core;

import java.util.Locale;

/** A step of the pipeline, in the order they run. A {@code city} names a generator for each. */
public enum Stage {
    TERRAIN, ROADS, STREETS, DISTRICTS, BUILDINGS, TRAFFIC;

    /** Its name in the language, in plugin.xml and in the report. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
