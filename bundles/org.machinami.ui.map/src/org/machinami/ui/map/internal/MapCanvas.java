package org.machinami.ui.map.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.machinami.geometry.Outline;
import org.machinami.map.MapRenderer;
import org.machinami.map.Viewport;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.ui.internal.CurrentCity;
import org.machinami.ui.internal.Places;

/**
 * A map to drag and zoom. While a fresh picture is drawn in the background, the last one is stretched into place, so
 * the view never waits.
 */
final class MapCanvas extends Canvas {
    private static final String HINT = "Open a .city file and choose City > Run.";
    private static final double ZOOM_STEP = 1.25;
    private static final double MIN_METRES_PER_PIXEL = 0.05;
    private static final int KEY_PAN = 60;
    /** Pixels that the mouse may slip in a click, or miss a road by. */
    private static final int SLIP = 3;

    private final MapPainter painter;
    private @Nullable City city;
    private int year;
    private Viewport view = new Viewport(0, 0, 1, 1, 1, 1);
    private boolean fitted = true;
    private @Nullable Image image;
    private Viewport imageView = view;
    private Point grip = new Point(0, 0);
    private boolean dragged;

    MapCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Display display = getDisplay();
        painter = new MapPainter(picture -> {
            if (!display.isDisposed()) {
                display.asyncExec(() -> receive(picture));
            }
        });
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.MouseDown, event -> {
            grip = new Point(event.x, event.y);
            dragged = false;
        });
        addListener(SWT.MouseUp, this::click);
        addListener(SWT.MouseMove, this::drag);
        addListener(SWT.MouseWheel, event -> zoom(event.x, event.y, Integer.signum(event.count)));
        addListener(SWT.KeyDown, this::press);
        addListener(SWT.Dispose, event -> {
            painter.cancel();
            replace(null);
        });
    }

    /** A rerun on the same ground keeps the user's view. */
    void show(City newCity) {
        City old = city;
        fitted |= old == null || !Arrays.equals(old.getTerrain().getHeights(), newCity.getTerrain().getHeights());
        city = newCity;
    }

    void showYear(int newYear) {
        year = newYear;
        refresh();
    }

    void fit() {
        fitted = true;
        refresh();
    }

    private void refresh() {
        City shown = city;
        if (shown != null && fitted) {
            Viewport whole = MapRenderer.fit(shown, Math.max(1, getClientArea().width),
                    Math.max(1, getClientArea().height), 1);
            look(whole.centreX(), whole.centreY(), whole.metresPerPixel());
        } else {
            look(view.centreX(), view.centreY(), view.metresPerPixel());
        }
    }

    private double wholeScale(Ground ground) {
        Rectangle area = getClientArea();
        return Math.max((ground.east() - ground.west()) / Math.max(1, area.width),
                (ground.north() - ground.south()) / Math.max(1, area.height));
    }

    private void look(double x, double y, double metresPerPixel) {
        City shown = city;
        Rectangle area = getClientArea();
        if (shown != null && !area.isEmpty()) {
            view = new Viewport(x, y, metresPerPixel, area.width, area.height, getMonitor().getZoom() / 100.0);
            painter.request(new MapPainter.Subject(shown, year), view);
        }
        redraw();
    }

    private void drag(Event event) {
        if ((event.stateMask & SWT.BUTTON_MASK) != 0
                && (dragged || Math.abs(grip.x - event.x) + Math.abs(grip.y - event.y) > SLIP)) {
            dragged = true;
            pan(grip.x - event.x, grip.y - event.y);
            grip = new Point(event.x, event.y);
        }
    }

    private void click(Event event) {
        City shown = city;
        if (shown != null && event.button == 1 && !dragged) {
            CurrentCity.select(new Places(shown, year)
                    .at(new org.machinami.geometry.Point(view.x(event.x), view.y(event.y)),
                    SLIP * view.metresPerPixel()));
        }
    }

    private void pan(int right, int down) {
        fitted = false;
        look(view.x(view.width() / 2.0 + right), view.y(view.height() / 2.0 + down), view.metresPerPixel());
    }

    /** The place under the pointer stays under it. */
    private void zoom(double left, double top, int steps) {
        City shown = city;
        if (shown != null) {
            fitted = false;
            double scale = Math.max(MIN_METRES_PER_PIXEL, Math.min(2 * wholeScale(new Ground(shown.getTerrain())),
                    view.metresPerPixel() / StrictMath.pow(ZOOM_STEP, steps)));
            look(view.x(left) - (left - view.width() / 2.0) * scale, view.y(top) + (top - view.height() / 2.0) * scale,
                    scale);
        }
    }

    private void press(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case SWT.ARROW_LEFT -> pan(-KEY_PAN, 0);
            case SWT.ARROW_RIGHT -> pan(KEY_PAN, 0);
            case SWT.ARROW_UP -> pan(0, -KEY_PAN);
            case SWT.ARROW_DOWN -> pan(0, KEY_PAN);
            case '+', '=' -> zoom(view.width() / 2.0, view.height() / 2.0, 1);
            case '-' -> zoom(view.width() / 2.0, view.height() / 2.0, -1);
            case SWT.HOME -> fit();
            default -> { }
        }
    }

    private void receive(MapPainter.Picture picture) {
        if (!isDisposed()) {
            replace(new Image(getDisplay(), picture.pixels()));
            imageView = picture.viewport();
            redraw();
        }
    }

    private void replace(@Nullable Image fresh) {
        Image old = image;
        if (old != null) {
            old.dispose();
        }
        image = fresh;
    }

    private void paint(GC gc) {
        Image picture = image;
        if (picture == null) {
            Point size = gc.textExtent(HINT);
            gc.drawText(city == null ? HINT : "", (getSize().x - size.x) / 2, (getSize().y - size.y) / 2, true);
            return;
        }
        double stretch = imageView.metresPerPixel() / view.metresPerPixel();
        gc.drawImage(picture, 0, 0, imageView.imageWidth(), imageView.imageHeight(),
                (int) Math.round(view.left(imageView.x(0))), (int) Math.round(view.top(imageView.y(0))),
                (int) Math.round(imageView.width() * stretch), (int) Math.round(imageView.height() * stretch));
        CurrentCity.selected().filter(element -> History.stands(element, year))
                .ifPresent(element -> outline(gc, Places.outline(element)));
    }

    private void outline(GC gc, Outline outline) {
        gc.setAntialias(SWT.ON);
        gc.setLineJoin(SWT.JOIN_ROUND);
        for (int width : new int[] {5, 3}) {
            gc.setLineWidth(width);
            gc.setForeground(width == 3 ? new Color(13, 115, 255) : new Color(255, 255, 255));
            for (double[] ring : outline.rings()) {
                gc.drawPolygon(IntStream.range(0, ring.length)
                        .map(i -> (int) Math.round(i % 2 == 0 ? view.left(ring[i]) : view.top(ring[i]))).toArray());
            }
        }
    }
}
