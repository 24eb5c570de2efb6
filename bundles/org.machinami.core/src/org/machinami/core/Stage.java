package org.machinami.core;

import java.util.Locale;

/**
 * The names of the first six steps of the pipeline, in the order that they run. Plugins contribute more through
 * {@code org.machinami.core.stages}.
 */
public enum Stage {
    TERRAIN, ROADS, STREETS, DISTRICTS, BUILDINGS, TRAFFIC;

    /** Its name in the language, in plugin.xml and in the report. */
    public String keyword() {
        return name().toLowerCase(Locale.ROOT);
    }
}
