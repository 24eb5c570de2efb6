package org.machinami.ui.model.internal;

/** What the mouse does on the map. */
enum Tool {
    SELECT("Select", "Click to select; Delete removes a road or a building"),
    ROAD("Road", "Click each corner of a new road, and double-click the last; Esc drops it"),
    MOVE("Move", "Drag a junction or a bend"),
    SPLIT("Split", "Click a road to give it a node"),
    CENTRE("Centre", "Click to place a centre"),
    ZONE("No-Build", "Click each corner of a zone, and double-click the last; Esc drops it"),
    RAISE("Raise", "Click to raise the terrain"),
    LOWER("Lower", "Click to lower the terrain");

    private final String label;
    private final String help;

    Tool(String label, String help) {
        this.label = label;
        this.help = help;
    }

    String label() {
        return label;
    }

    String help() {
        return help;
    }
}
