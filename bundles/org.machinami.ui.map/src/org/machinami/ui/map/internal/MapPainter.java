package org.machinami.ui.map.internal;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.ByteBuffer;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.machinami.map.MapRenderer;
import org.machinami.map.Viewport;
import org.machinami.model.city.City;

/** Renders maps off the UI thread. Only the latest request is served; an older one is abandoned. */
final class MapPainter extends Job {
    private final Consumer<Picture> receiver;
    private volatile @Nullable Request wanted;
    private @Nullable Subject prepared;
    private @Nullable MapRenderer renderer;

    /** Pixels, and the part of the city that they show. */
    record Picture(Viewport viewport, ImageData pixels) {
    }

    private record Request(Subject subject, Viewport viewport) {
    }

    /** A city in one of its years. */
    record Subject(City city, int year) {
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
                BufferedImage image = rendererOf(request.subject()).render(request.viewport(),
                        () -> wanted != request || monitor != null && monitor.isCanceled());
                receiver.accept(new Picture(request.viewport(), pixels(image)));
            } catch (CancellationException e) {
                return Status.CANCEL_STATUS;
            }
        }
        return Status.OK_STATUS;
    }

    private MapRenderer rendererOf(Subject subject) {
        MapRenderer current = renderer;
        if (current == null || !subject.equals(prepared)) {
            current = new MapRenderer(subject.city(), subject.year());
            renderer = current;
            prepared = subject;
        }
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
