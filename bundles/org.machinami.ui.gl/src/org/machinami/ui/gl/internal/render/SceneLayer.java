package org.machinami.ui.gl.internal.render;

/** What the view can show or leave out. */
public enum SceneLayer {
    BUILDINGS("Buildings"), PROPS("Trees, Lamps and Signals"), CYLINDERS("District Cylinders");

    private final String label;

    SceneLayer(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }
}
