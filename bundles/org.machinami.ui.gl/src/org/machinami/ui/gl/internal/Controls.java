package org.machinami.ui.gl.internal;

import java.util.Collections;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.machinami.scene.Vector;
import org.machinami.ui.gl.internal.render.Camera;
import org.machinami.ui.gl.internal.render.Renderer;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.traffic.CurrentTraffic;

/** Turns the mouse and the keys into moves of the camera, and clicks into selections. */
final class Controls {
    /** Radians for each pixel of a drag, and for each second of a key. */
    private static final double DRAG_TURN = 0.005;
    private static final double KEY_TURN = 1.4;
    private static final double ZOOM_STEP = 0.8;
    /** Pixels that the mouse may slip in a click. */
    private static final int SLIP = 3;
    /** Metres a second. */
    private static final double WALK = 3;
    private static final double FLIGHT = 15;
    private static final double HURRY = 4;
    private static final int TICK_MILLIS = 10;
    private static final Set<Integer> MOVING = Set.of((int) 'w', (int) 'a', (int) 's', (int) 'd', (int) 'q', (int) 'e',
            SWT.ARROW_UP, SWT.ARROW_DOWN, SWT.ARROW_LEFT, SWT.ARROW_RIGHT);

    private final Control canvas;
    private final Viewer viewer;
    private final Set<Integer> held = new HashSet<>();
    private final Runnable tick = this::travel;
    private Point grip = new Point(0, 0);
    private boolean dragged;
    private long lastTick;

    Controls(Control canvas, Viewer viewer) {
        this.canvas = canvas;
        this.viewer = viewer;
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            grip = new Point(event.x, event.y);
            dragged = false;
        });
        canvas.addListener(SWT.MouseMove, this::drag);
        canvas.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && !dragged) {
                viewer.selectAt(event.x, event.y);
            }
        });
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            dragged = true;
            viewer.frameSelection();
        });
        canvas.addListener(SWT.MouseWheel, event -> zoom(event.x, event.y, Integer.signum(event.count)));
        canvas.addListener(SWT.KeyDown, this::press);
        canvas.addListener(SWT.KeyUp, event -> held.remove(event.keyCode));
        canvas.addListener(SWT.FocusOut, event -> held.clear());
    }

    private void drag(Event event) {
        int right = event.x - grip.x;
        int down = event.y - grip.y;
        if ((event.stateMask & SWT.BUTTON_MASK) == 0 || !dragged && Math.abs(right) + Math.abs(down) <= SLIP) {
            return;
        }
        dragged = true;
        grip = new Point(event.x, event.y);
        if ((event.stateMask & (SWT.BUTTON2 | SWT.BUTTON3)) == 0
                && (viewer.gait() != CameraMode.ORBIT || (event.stateMask & SWT.SHIFT) == 0)) {
            viewer.move((moves, camera) -> moves.turn(camera, viewer.gait(), -right * DRAG_TURN, -down * DRAG_TURN));
        } else {
            double share = Camera.FIELD / Math.min(canvas.getSize().x, canvas.getSize().y);
            viewer.move((moves, camera) -> moves.go(camera,
                    viewer.gait() == CameraMode.WALK ? CameraMode.WALK : CameraMode.ORBIT,
                    new Vector(-right, down / Math.max(0.3, StrictMath.sin(-camera.pitch())), 0)
                            .times(share * camera.distance())));
        }
    }

    private void zoom(int left, int top, int steps) {
        if (viewer.gait() == CameraMode.ORBIT) {
            Optional<Vector> point = viewer.pick(left, top).map(Renderer.Hit::point);
            viewer.move((moves, camera) -> moves.zoom(camera, point.orElse(camera.target()),
                    StrictMath.pow(ZOOM_STEP, steps)));
        } else {
            viewer.move((moves, camera) -> moves.go(camera, viewer.gait(),
                    new Vector(0, steps * speed(moves, camera) / 2, 0)));
        }
    }

    private double speed(CameraLimits moves, Camera camera) {
        return (viewer.gait() == CameraMode.WALK ? WALK
                : FLIGHT + moves.altitude(camera) / 2) * (held.contains(SWT.SHIFT)
                ? HURRY : 1);
    }

    private void press(Event event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
            return;
        }
        boolean resting = Collections.disjoint(held, MOVING);
        held.add(event.keyCode);
        if (resting && MOVING.contains(event.keyCode)) {
            lastTick = System.nanoTime() - 30_000_000;
            travel();
        }
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(canvas.getSize().x / 2, canvas.getSize().y / 2, 1);
            case '-' -> zoom(canvas.getSize().x / 2, canvas.getSize().y / 2, -1);
            case 'f' -> viewer.frameSelection();
            case SWT.HOME -> viewer.overview();
            case SWT.ESC -> {
                CurrentCity.select(Optional.empty());
                CurrentTraffic.follow(Optional.empty());
            }
            default -> { }
        }
    }

    /** By the time that has passed, so that the speed is the same at any frame rate. */
    private void travel() {
        if (canvas.isDisposed() || Collections.disjoint(held, MOVING)) {
            return;
        }
        double seconds = Math.min(0.25, (System.nanoTime() - lastTick) / 1e9);
        lastTick = System.nanoTime();
        Vector way = new Vector(axis('d', 'a'), axis('w', 's') + axis(SWT.ARROW_UP, SWT.ARROW_DOWN), axis('e', 'q'));
        viewer.move((moves, camera) -> moves.go(moves.turn(camera, viewer.gait(), axis(SWT.ARROW_LEFT, SWT.ARROW_RIGHT)
                * KEY_TURN * seconds, 0), viewer.gait(), way.times(seconds * speed(moves, camera))));
        canvas.getDisplay().timerExec(TICK_MILLIS, tick);
    }

    private int axis(int plus, int minus) {
        return (held.contains(plus) ? 1 : 0) - (held.contains(minus) ? 1 : 0);
    }
}
