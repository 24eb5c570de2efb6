package org.machinami.ui.map.internal;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.machinami.map.MapRenderer;
import org.machinami.map.Viewport;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.registry.Contribution;
import org.machinami.ui.MapLayer;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.traffic.Shading;

/** Renders maps off the UI thread. Only the latest request is served; an older one is abandoned. */
final class MapPainter extends Job {
    private final Consumer<Picture> receiver;
    private volatile @Nullable Request wanted;
    private @Nullable Subject prepared;
    private @Nullable MapRenderer renderer;

    /** Pixels, and the part of the city that they show. */
    record Picture(Shown shown, Viewport viewport, ImageData pixels) {
    }

    private record Request(Subject subject, Viewport viewport) {
    }

    /** A city in one of its years, and what is drawn over it. */
    record Subject(Shown shown, int year, List<Contribution<MapLayer>> overlays, List<Element> lit, Shading shading,
            boolean withLegend) {
        List<String> paint(Graphics2D graphics, Viewport viewport) {
            LayerContext map = new LayerContext(shown, year, viewport);
            Spotlight.paint(graphics, viewport, map, History.standing(lit, year));
            if (shading != Shading.NONE) {
                Shades.paint(graphics, viewport, map, shading);
            }
            return Stream.concat(overlays.stream().map(layer -> map.paint(layer, graphics)),
                    Stream.of(shading.key()).filter(key -> !key.isEmpty())).toList();
        }
    }

    /** @param receiver called on the job's thread */
    MapPainter(Consumer<Picture> receiver) {
        super("Draw the map");
        this.receiver = receiver;
        setSystem(true);
    }

    void request(Subject subject, Viewport viewport) {
        wanted = new Request(subject, viewport);
        schedule();
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        Request request = wanted;
        if (request != null) {
            try {
                // A picture of a year that has passed is still worth showing, or Play on a large city would show none.
                BufferedImage image = rendererOf(request.subject()).render(request.viewport(), () -> isStale(request)
                        || monitor != null && monitor.isCanceled(), graphics -> request.subject()
                        .paint(graphics, request.viewport()), request.subject().withLegend());
                receiver.accept(new Picture(request.subject().shown(), request.viewport(), pixels(image)));
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            }
        }
        return Status.OK_STATUS;
    }

    private boolean isStale(Request request) {
        Request latest = wanted;
        return latest == null || !latest.viewport().equals(request.viewport()) || latest.subject()
                .shown() != request.subject().shown();
    }

    private MapRenderer rendererOf(Subject subject) {
        MapRenderer last = renderer;
        Subject drawn = prepared;
        City city = subject.shown().city();
        MapRenderer current;
        if (last == null || drawn == null) {
            current = new MapRenderer(city, subject.year());
        } else {
            boolean isSame = drawn.shown().city() == city && drawn.year() == subject.year();
            current = isSame ? last : last.next(city, subject.year());
        }
        renderer = current;
        prepared = subject;
        return current;
    }

    private static ImageData pixels(BufferedImage image) {
        int[] rgb = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
        ByteBuffer bytes = ByteBuffer.allocate(rgb.length * Integer.BYTES);
        bytes.asIntBuffer().put(rgb);
        return new ImageData(image.getWidth(), image.getHeight(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF), 4,
                bytes.array());
    }
}
