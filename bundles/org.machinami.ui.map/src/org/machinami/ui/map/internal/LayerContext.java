package org.machinami.ui.map.internal;

import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

import org.machinami.core.InputException;
import org.machinami.geometry.Point;
import org.machinami.map.Viewport;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.pipeline.Plan;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.ui.MapLayer;
import org.machinami.ui.shared.Shown;

/** A map as its layers see it. */
final class LayerContext implements MapLayer.Context {
    private final Shown shown;
    private final int year;
    private final Viewport view;

    LayerContext(Shown shown, int year, Viewport view) {
        this.shown = shown;
        this.year = year;
        this.view = view;
    }

    static List<Contribution<MapLayer>> layers() {
        return Extensions.of("org.machinami.ui.mapLayers", MapLayer.class, layer -> layer);
    }

    /** @return the layer's line of the legend, or why it failed */
    String paint(Contribution<MapLayer> layer, Graphics2D graphics) {
        Graphics2D own = (Graphics2D) graphics.create();
        try {
            return layer.call(plugin -> plugin.paint(own, this));
        } catch (InputException e) {
            return e.diagnostics().get(0).location() + ": " + e.diagnostics().get(0).message();
        } finally {
            own.dispose();
        }
    }

    Line2D line(Link link) {
        return line(link, this);
    }

    static Line2D line(Link link, MapLayer.Context map) {
        Point from = map.pixel(new Point(link.getFrom().getX(), link.getFrom().getY()));
        Point to = map.pixel(new Point(link.getTo().getX(), link.getTo().getY()));
        return new Line2D.Double(from.x(), from.y(), to.x(), to.y());
    }

    @Override
    public City city() {
        return shown.city();
    }

    @Override
    public int year() {
        return year;
    }

    @Override
    public int width() {
        return view.width();
    }

    @Override
    public int height() {
        return view.height();
    }

    @Override
    public double metresPerPixel() {
        return view.metresPerPixel();
    }

    @Override
    public Point pixel(Point place) {
        return new Point(view.left(place.x()), view.top(place.y()));
    }

    @Override
    public Point place(double left, double top) {
        return new Point(view.x(left), view.y(top));
    }

    @Override
    public OptionalDouble parameter(String name) {
        return shown.generation()
                .flatMap(generation -> Optional.ofNullable(generation.run().plan().parameters().get(name)))
                .map(Plan.Setting::value).filter(Number.class::isInstance).stream()
                .mapToDouble(value -> ((Number) value).doubleValue()).findFirst();
    }

    @Override
    public Optional<Function<Point, double[]>> formula(String name, List<List<Double>> arguments) {
        ModelSenses senses = new ModelSenses(shown.city(), year);
        return shown.generation()
                .flatMap(generation -> generation.program().probe(name, arguments, generation.adjustments(), senses))
                .map(probed -> place -> {
                    senses.moveTo(place);
                    probed.bound().moveTo(0);
                    return probed.values().stream().mapToDouble(DoubleSupplier::getAsDouble).toArray();
                });
    }
}
