package org.machinami.ui.live;

import java.util.function.Supplier;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Works out one thing at a time in the background for a widget, and only while that is seen. Of the requests that
 * come meanwhile, it serves the last.
 */
final class Latest {
    private final Control control;
    private final Job job;
    private volatile Supplier<Runnable> wanted = () -> () -> { };
    private boolean isDue;

    Latest(String name, Control control) {
        this.control = control;
        Display display = control.getDisplay();
        job = Job.createSystem(name, monitor -> {
            Runnable showing = wanted.get();
            if (!display.isDisposed()) {
                display.asyncExec(() -> {
                    if (!control.isDisposed()) {
                        showing.run();
                    }
                });
            }
        });
        control.addListener(SWT.Paint, event -> start());
    }

    /** @param work gives what then has to be done on the UI thread */
    void request(Supplier<Runnable> work) {
        wanted = work;
        isDue = true;
        if (control.isVisible()) {
            start();
        }
    }

    private void start() {
        if (isDue) {
            isDue = false;
            job.schedule();
        }
    }
}
