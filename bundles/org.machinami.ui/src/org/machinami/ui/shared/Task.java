package org.machinami.ui.shared;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.machinami.core.InputException;
import org.machinami.core.Progress;

/** Background work for a widget, of which only the latest counts. */
public final class Task {
    private final String name;
    private final Widget widget;
    private final Consumer<String> failed;
    private @Nullable Job job;

    /** @param failed is told of a fault in the input */
    public Task(String name, Widget widget, Consumer<String> failed) {
        this.name = name;
        this.widget = widget;
        this.failed = failed;
        widget.addListener(SWT.Dispose, event -> cancel());
    }

    /** @param work gives what then has to be done on the UI thread */
    public void start(boolean isQuick, Function<Progress, Runnable> work) {
        cancel();
        Display display = widget.getDisplay();
        Job fresh = new Job(name) {
            @Override
            protected IStatus run(@Nullable IProgressMonitor given) {
                SubMonitor monitor = SubMonitor.convert(given, 1);
                Runnable ending = attempt(work, monitor);
                if (!display.isDisposed()) {
                    display.asyncExec(() -> {
                        if (job == this) {
                            ending.run();
                        }
                    });
                }
                return Status.OK_STATUS;
            }
        };
        job = fresh;
        fresh.setSystem(isQuick);
        fresh.schedule();
    }

    private Runnable attempt(Function<Progress, Runnable> work, IProgressMonitor monitor) {
        try {
            return work.apply((stage, fraction) -> {
                if (monitor.isCanceled()) {
                    throw new CancellationException();
                }
            });
        } catch (InputException e) {
            String message = e.diagnostics().get(0).message();
            return () -> failed.accept(Character.toUpperCase(message.charAt(0)) + message.substring(1) + ".");
        } catch (CancellationException e) {
            return () -> failed.accept("Cancelled.");
        }
    }

    public void cancel() {
        Optional.ofNullable(job).ifPresent(Job::cancel);
        job = null;
    }
}
