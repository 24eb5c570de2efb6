package org.machinami.ui.gl.internal;

/** How the camera moves. */
enum CameraMode {
    ORBIT("Orbit", "Drag to turn about the middle, drag with the right button to pan, scroll to zoom"),
    FLY("Fly", "Drag to look, W A S D to fly, Q and E for down and up, Shift for speed"),
    WALK("Walk", "Drag to look, W A S D to walk, Shift to run");

    private final String label;
    private final String help;

    CameraMode(String label, String help) {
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
