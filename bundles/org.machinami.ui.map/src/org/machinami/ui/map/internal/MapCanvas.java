package org.machinami.ui.map.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.machinami.edit.Places;
import org.machinami.geometry.plane.Frame;
import org.machinami.map.MapRenderer;
import org.machinami.map.Viewport;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.registry.Contribution;
import org.machinami.traffic.motion.Pose;
import org.machinami.ui.MapLayer;
import org.machinami.ui.live.LiveCity;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Editing;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.traffic.CurrentTraffic;
import org.machinami.ui.traffic.Shading;

/**
 * A map to drag and zoom. While a fresh picture is drawn in the background, the last one is stretched into place, so
 * the view never waits.
 */
final class MapCanvas extends Canvas {
    private static final String HINT = "Open a rule file that has a city.";
    private static final double ZOOM_STEP = 1.25;
    private static final double MIN_METRES_PER_PIXEL = 0.05;
    private static final int KEY_PAN = 60;
    /** Pixels that the mouse may slip in a click; it may miss a road by twice that. */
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
    private boolean toolHasPointer;
    private final Set<Contribution<MapLayer>> overlays = new LinkedHashSet<>();
    private boolean withLegend;
    private Shading shading = Shading.NONE;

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
            setFocus();
            toolHasPointer = event.button == 1 && editing().filter(tool -> tool.press(place(event), reach()))
                    .isPresent();
            redraw();
        });
        addListener(SWT.MouseDoubleClick, event -> finish(true));
        addListener(SWT.MouseUp, this::click);
        addListener(SWT.MouseMove, this::drag);
        addListener(SWT.MouseWheel, event -> zoom(event.x, event.y, Integer.signum(event.count)));
        addListener(SWT.KeyDown, this::press);
        CurrentTraffic.watch(this, this::showTraffic);
        addListener(SWT.Dispose, event -> {
            painter.cancel();
            replace(null);
        });
    }

    /** A rerun on the same ground keeps the user's view. */
    void show(City newCity) {
        City old = city;
        fitted |= old == null || !old.getName().equals(newCity.getName()) || old.getTerrain()
                .getWest() != newCity.getTerrain().getWest();
        city = newCity;
    }

    void showYear(int newYear) {
        year = newYear;
        refresh();
    }

    /** An agent that is followed may walk about the middle of the view, which saves drawing the map for each step. */
    private void showTraffic() {
        Optional<Frame> strayed = CurrentTraffic.followed().map(Pose::frame).filter(at -> !fitted
                && (Math.abs(view.left(at.x()) - view.width() / 2.0) > view.width() / 3.0
                        || Math.abs(view.top(at.y()) - view.height() / 2.0) > view.height() / 3.0));
        strayed.ifPresent(at -> look(at.x(), at.y(), view.metresPerPixel()));
        if (shading != CurrentTraffic.shading()) {
            shading = CurrentTraffic.shading();
            refresh();
        }
        redraw();
    }

    void fit() {
        fitted = true;
        refresh();
    }

    boolean shows(Contribution<MapLayer> overlay) {
        return overlays.contains(overlay);
    }

    void toggle(Contribution<MapLayer> overlay) {
        if (!overlays.remove(overlay)) {
            overlays.add(overlay);
        }
        refresh();
    }

    void toggleLegend() {
        withLegend = !withLegend;
        refresh();
    }

    /** Brings the selection into view if it is outside. */
    void reveal() {
        CurrentCity.selected().map(element -> Places.outline(element).bounds()).filter(box -> box[2] < view.x(0)
                || box[0] > view.x(view.width()) || box[1] > view.y(0) || box[3] < view.y(view.height()))
                .ifPresent(box -> {
            fitted = false;
            look((box[0] + box[2]) / 2, (box[1] + box[3]) / 2, view.metresPerPixel());
        });
        redraw();
    }

    private static Optional<Editing> editing() {
        return CurrentCity.shown().flatMap(Shown::editing);
    }

    private org.machinami.geometry.Point place(Event event) {
        return new org.machinami.geometry.Point(view.x(event.x), view.y(event.y));
    }

    /** Metres within which a tool snaps. */
    private double reach() {
        return 3 * SLIP * view.metresPerPixel();
    }

    private void finish(boolean keep) {
        editing().ifPresent(tool -> tool.finish(keep));
        redraw();
    }

    void refresh() {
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
            painter.request(new MapPainter.Subject(CurrentCity.shown().orElseThrow(), year, List.copyOf(overlays),
                    CurrentCity.lit(), CurrentTraffic.shading(), withLegend), view);
        }
        redraw();
    }

    private void drag(Event event) {
        editing().ifPresent(tool -> {
            tool.hover(place(event), reach());
            redraw();
        });
        if (!toolHasPointer && (event.stateMask & SWT.BUTTON_MASK) != 0
                && (dragged || Math.abs(grip.x - event.x) + Math.abs(grip.y - event.y) > SLIP)) {
            dragged = true;
            pan(grip.x - event.x, grip.y - event.y);
            grip = new Point(event.x, event.y);
        }
    }

    private void click(Event event) {
        City shown = city;
        if (toolHasPointer) {
            toolHasPointer = false;
            editing().ifPresent(tool -> tool.release(place(event), reach()));
            redraw();
        } else if (shown != null && event.button == 1 && !dragged
                && !CurrentTraffic.follow(CurrentTraffic.moment()
                        .flatMap(moment -> moment.near(place(event), SLIP * view.metresPerPixel())))) {
            CurrentCity.select(new Places(shown, year).at(place(event), 2 * SLIP * view.metresPerPixel()));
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
            case SWT.CR -> finish(true);
            case SWT.ESC -> {
                finish(false);
                CurrentCity.select(Optional.empty());
                CurrentCity.light(List.of());
                CurrentTraffic.follow(Optional.empty());
            }
            default -> { }
        }
    }

    private void receive(MapPainter.Picture picture) {
        if (!isDisposed()) {
            replace(new Image(getDisplay(), picture.pixels()));
            imageView = picture.viewport();
            LiveCity.INSTANCE.drawn(picture.shown());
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
            gc.drawText(city == null && LiveCity.INSTANCE.file().isEmpty() ? HINT : "", (getSize().x - size.x) / 2,
                    (getSize().y - size.y) / 2, true);
            return;
        }
        double stretch = imageView.metresPerPixel() / view.metresPerPixel();
        gc.drawImage(picture, 0, 0, imageView.imageWidth(), imageView.imageHeight(),
                (int) Math.round(view.left(imageView.x(0))), (int) Math.round(view.top(imageView.y(0))),
                (int) Math.round(imageView.width() * stretch), (int) Math.round(imageView.height() * stretch));
        Marks marks = new Marks(gc, view);
        CurrentTraffic.moment().ifPresent(moment -> marks.agents(moment.poses()));
        CurrentTraffic.followed().ifPresent(pose -> marks.line(List.of(pose.frame().point(0, 0))));
        CurrentCity.selected().filter(element -> History.stands(element, year)).map(Places::outline)
                .ifPresent(marks::outline);
        editing().ifPresent(tool -> tool.sketch().forEach(marks::line));
    }
}
