package org.machinami.ui.gl.internal;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.machinami.ui.gl.internal.render.Images;
import org.machinami.ui.gl.internal.render.SceneBatches;
import org.machinami.ui.shared.Shown;

/** Makes exhibits off the UI thread: first a sketch of the latest city and year, and then what that still lacks. */
final class BatchBuilder extends Job {
    /** Milliseconds that a year has to stay before its detail is worth building. */
    private static final long SETTLE = 250;

    private final Display display;
    private final boolean instancing;
    private final Receiver receiver;
    private volatile @Nullable Request wanted;
    private @Nullable Request served;
    private @Nullable SceneBatches exhibit;
    private @Nullable Shown textured;

    /** Is called on the UI thread. */
    interface Receiver {
        void textured(Images images);

        void sketched(SceneBatches exhibit);

        void detailed();
    }

    private record Request(Shown shown, int year) {
    }

    BatchBuilder(Display display, boolean instancing, Receiver receiver) {
        super("Build the 3D view");
        this.display = display;
        this.instancing = instancing;
        this.receiver = receiver;
    }

    void request(Shown shown, int year) {
        if (!new Request(shown, year).equals(wanted)) {
            wanted = new Request(shown, year);
            schedule();
            wakeUp();
        }
    }

    void stop() {
        wanted = null;
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        Request request = wanted;
        SceneBatches current = exhibit;
        if (request != null && request != served) {
            if (request.shown() != textured) {
                textured = request.shown();
                Images images = Images.load(request.shown().file().resolveSibling("textures"));
                tell(() -> receiver.textured(images));
            }
            SceneBatches fresh = new SceneBatches(request.shown().city(), request.year(), instancing);
            exhibit = fresh;
            served = request;
            tell(() -> receiver.sketched(fresh));
            schedule(wanted == request ? SETTLE : 0);
        } else if (request != null && current != null && !current.isComplete()) {
            while (wanted == request && !current.isComplete()) {
                current.buildNext();
            }
            tell(receiver::detailed);
        }
        return Status.OK_STATUS;
    }

    private void tell(Runnable news) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (wanted != null) {
                    news.run();
                }
            });
        }
    }
}
