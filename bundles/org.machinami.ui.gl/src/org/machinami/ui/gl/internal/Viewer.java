package org.machinami.ui.gl.internal;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.opengl.GLCanvas;
import org.machinami.edit.Places;
import org.machinami.geometry.Point;
import org.machinami.model.History;
import org.machinami.model.city.Block;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.scene.Vector;
import org.machinami.traffic.motion.Pose;
import org.machinami.ui.gl.internal.render.Camera;
import org.machinami.ui.gl.internal.render.Images;
import org.machinami.ui.gl.internal.render.Mark;
import org.machinami.ui.gl.internal.render.Renderer;
import org.machinami.ui.gl.internal.render.SceneBatches;
import org.machinami.ui.gl.internal.render.SceneLayer;
import org.machinami.ui.gl.internal.render.Shot;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.traffic.CurrentTraffic;
import org.machinami.ui.traffic.Moment;

/** The picture in the 3D view: which city it shows, from where, and how. */
final class Viewer implements CurrentCity.Watcher, BatchBuilder.Receiver {
    private static final int[] FRAMING_PITCHES = {-30, -45, -60, -75, -88};

    private final Driver driver;
    private final Host host;
    private final Renderer renderer = new Renderer();
    private final Painter painter;
    private final BatchBuilder builder;
    private final Set<SceneLayer> layers = EnumSet.of(SceneLayer.BUILDINGS, SceneLayer.PROPS);
    private Optional<SceneBatches> exhibit = Optional.empty();
    private Camera camera = new Camera(Vector.UP, 0, 0, 1);
    private final TrafficActors cast = new TrafficActors();
    /** The moment whose actors the exhibit has. */
    private Optional<Moment> staged = Optional.empty();
    private CameraMode gait = CameraMode.ORBIT;
    private ColourScheme colouring = ColourScheme.MATERIAL;

    /** The parts of the view around the picture. */
    interface Host {
        void showGait(CameraMode gait);

        void showLegend(Map<String, Integer> legend);

        void showProblems(List<String> problems);

        void fail(Driver.Unusable reason);
    }

    Viewer(Driver driver, Host host) {
        this.driver = driver;
        this.host = host;
        GLCanvas canvas = driver.canvas();
        builder = new BatchBuilder(canvas.getDisplay(), driver.canInstance(), this);
        // Only a view that is seen is painted, so a hidden one builds nothing.
        canvas.addListener(SWT.Paint, event -> CurrentCity.shown()
                .ifPresent(shown -> builder.request(shown, CurrentCity.year())));
        canvas.addListener(SWT.Paint, event -> showTraffic());
        painter = new Painter(driver, renderer, this::shot, this::complete, host::fail);
        new Controls(canvas, this);
        CurrentCity.watch(canvas, this);
        CurrentTraffic.watch(canvas, this::showTraffic);
    }

    private void showTraffic() {
        if (driver.canvas().isVisible()
                && (staged != CurrentTraffic.moment() || cast.hasChanged(CurrentTraffic.followed()))) {
            Optional<Pose> agent = CurrentTraffic.followed();
            if (agent.isPresent() && gait != CameraMode.ORBIT) {
                setGait(CameraMode.ORBIT);
            }
            move((moves, old) -> cast.follow(old, agent));
            complete();
        }
    }

    private void placeActors() {
        if (staged.isPresent() || CurrentTraffic.moment().isPresent()) {
            staged = CurrentTraffic.moment();
            driver.makeCurrent();
            exhibit.ifPresent(
                    shown -> shown.stage(CurrentTraffic.moment()
                    .map(moment -> TrafficActors.actors(moment, camera.eye()))));
        }
    }

    /** Frees all that it has on the GPU. The canvas must still be there. */
    void close() {
        builder.stop();
        driver.makeCurrent();
        exhibit.ifPresent(SceneBatches::free);
        exhibit = Optional.empty();
        renderer.free();
    }

    void ifOpen(Runnable action) {
        if (!driver.canvas().isDisposed()) {
            action.run();
        }
    }

    Optional<Shot> shot() {
        Rectangle area = driver.canvas().getClientArea();
        return exhibit.filter(shown -> !area.isEmpty())
                .map(shown -> new Shot(shown, Set.copyOf(layers), camera,
                (int) Math.round(area.width * driver.pixelRatio()),
                        (int) Math.round(area.height * driver.pixelRatio())));
    }

    Painter painter() {
        return painter;
    }

    private void complete() {
        exhibit.filter(shown -> !shown.isComplete()).ifPresent(shown -> builder.schedule());
    }

    @Override
    public void yearChanged(int year) {
        driver.canvas().redraw();
    }

    @Override
    public void selectionChanged(Optional<Element> element) {
        painter.setMark(moves().flatMap(moves -> element.filter(chosen -> History.stands(chosen, moves.places().year()))
                .map(moves::mark)).orElse(Mark.NONE));
    }

    @Override
    public void lightChanged() {
        setColouring(colouring);
    }

    @Override
    public void textured(Images images) {
        driver.makeCurrent();
        renderer.load(images);
        host.showProblems(images.problems());
    }

    /** A new city on the same ground keeps the camera. */
    @Override
    public void sketched(SceneBatches fresh) {
        boolean sameGround = exhibit.map(SceneBatches::city).filter(old -> old.getName().equals(fresh.city().getName())
                && old.getTerrain().getWest() == fresh.city().getTerrain().getWest()).isPresent();
        driver.makeCurrent();
        exhibit.ifPresent(SceneBatches::free);
        exhibit = Optional.of(fresh);
        setColouring(colouring);
        selectionChanged(CurrentCity.selected());
        placeActors();
        if (!sameGround) {
            overview();
        }
    }

    @Override
    public void detailed() {
        painter.improve();
    }

    Optional<CameraLimits> moves() {
        return exhibit.map(shown -> new CameraLimits(new Places(shown.city(), shown.year())));
    }

    void move(BiFunction<CameraLimits, Camera, Camera> move) {
        moves().ifPresent(moves -> camera = move.apply(moves, camera));
        placeActors();
        painter.change();
    }

    Viewpoint viewpoint() {
        return new Viewpoint(camera, gait);
    }

    void goTo(Viewpoint viewpoint) {
        gait = viewpoint.gait();
        host.showGait(gait);
        move((moves, old) -> viewpoint.camera());
    }

    CameraMode gait() {
        return gait;
    }

    void setGait(CameraMode newGait) {
        moves().ifPresent(moves -> goTo(
                new Viewpoint(newGait == CameraMode.WALK && gait != CameraMode.WALK ? moves.alight(camera)
                : camera, newGait)));
    }

    void overview() {
        moves().ifPresent(moves -> goTo(new Viewpoint(moves.overview(), CameraMode.ORBIT)));
    }

    /** From as low as it can be seen. With nothing selected, the whole city. */
    void frameSelection() {
        CurrentCity.selected().ifPresentOrElse(element -> moves().ifPresent(moves -> {
            List<Vector> points = moves.mark(element).rings().stream().flatMap(List::stream).toList();
            for (int degrees : FRAMING_PITCHES) {
                goTo(new Viewpoint(moves.framing(camera.heading(), Math.toRadians(degrees), points), CameraMode.ORBIT));
                if (element instanceof Block || elementAt(driver.canvas().getSize().x / 2, driver.canvas().getSize()
                        .y / 2).equals(Optional.of(element))) {
                    break;
                }
            }
        }), this::overview);
    }

    ColourScheme colouring() {
        return colouring;
    }

    void setColouring(ColourScheme newColouring) {
        colouring = newColouring;
        exhibit.map(shown -> CurrentCity.lit().isEmpty() ? newColouring.key(shown)
                : ColourScheme.lit(shown, Set.copyOf(CurrentCity.lit()))).ifPresent(key -> {
            driver.makeCurrent();
            renderer.setKey(key.colours());
            host.showLegend(key.legend());
        });
        painter.change();
    }

    boolean shows(SceneLayer layer) {
        return layers.contains(layer);
    }

    void setShown(SceneLayer layer, boolean shown) {
        layers.remove(layer);
        if (shown) {
            layers.add(layer);
        }
        painter.change();
    }

    /** At a pixel of the layout. */
    Optional<Renderer.Hit> pick(int left, int top) {
        driver.makeCurrent();
        return shot().flatMap(shot -> renderer.pick(shot, (left + 0.5) * driver.pixelRatio(),
                (top + 0.5) * driver.pixelRatio()));
    }

    void selectAt(int left, int top) {
        if (!CurrentTraffic.follow(CurrentTraffic.moment().flatMap(moment -> pick(left, top)
                .flatMap(hit -> moment.near(new Point(hit.point().x(), hit.point().y()), 0.8))))) {
            CurrentCity.select(elementAt(left, top));
        }
    }

    private Optional<Element> elementAt(int left, int top) {
        return pick(left, top).flatMap(hit -> exhibit.flatMap(shown -> element(shown, hit)));
    }

    /** A street is drawn as one, so its link is found by the place. */
    private static Optional<Element> element(SceneBatches shown, Renderer.Hit hit) {
        Places places = new Places(shown.city(), shown.year());
        Point place = new Point(hit.point().x(), hit.point().y());
        if (hit.owner() < 0) {
            return places.at(place, 0);
        }
        Element owner = shown.elements().get(hit.owner());
        return Optional.of(owner instanceof Link own ? places.linksAt(place, 1)
                .min(Comparator.comparingLong(link -> Math.round(Math.abs(Places.height(link, place) - hit.point().z())
                / 4))).orElse(own) : owner);
    }
}
