package org.machinami.ui.gl.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

import org.eclipse.swt.widgets.Display;
import org.machinami.scene.Vector;
import org.machinami.ui.gl.internal.render.FrameFigures;
import org.machinami.ui.gl.internal.render.Shot;

/** Measures the frames of a moving camera: once round in orbit, or along a line on foot or in flight. */
final class SpeedTest {
    private static final int WARM_UP = 60;
    private static final int FRAMES = 120;

    private final Viewer viewer;
    private final Display display;
    private final Consumer<String> reporter;
    private final Viewpoint start;
    private final List<FrameFigures> frames = new ArrayList<>();

    SpeedTest(Viewer viewer, Display display, Consumer<String> reporter) {
        this.viewer = viewer;
        this.display = display;
        this.reporter = reporter;
        start = viewer.viewpoint();
    }

    void run() {
        viewer.move((moves, camera) -> start.gait() == CameraMode.ORBIT
                ? moves.turn(camera, CameraMode.ORBIT, 2 * Math.PI / FRAMES,
                0) : moves.go(camera, start.gait(), new Vector(0, 0.5, 0)));
        viewer.shot().ifPresent(shot -> {
            frames.add(viewer.painter().quickFrame(shot));
            if (frames.size() < WARM_UP + FRAMES) {
                display.timerExec(1, () -> viewer.ifOpen(this::run));
            } else {
                viewer.goTo(start);
                Shot still = viewer.shot().orElse(shot);
                reporter.accept(shot.width() + " \u00d7 " + shot.height() + " pixels\nMoving, mean of " + FRAMES
                        + " frames: " + mean(frames.subList(WARM_UP, frames.size())) + "\nStill: "
                        + mean(List.of(viewer.painter().stillFrame(still))));
            }
        });
    }

    private static String mean(List<FrameFigures> tallies) {
        return String.format(Locale.ROOT, "%.0f ms, %,.0f triangles, %.0f draw calls", tallies.stream()
                .mapToDouble(FrameFigures::millis).average().orElse(0),
                tallies.stream().mapToLong(FrameFigures::triangles).average()
                .orElse(0), tallies.stream().mapToInt(FrameFigures::calls).average().orElse(0));
    }
}
