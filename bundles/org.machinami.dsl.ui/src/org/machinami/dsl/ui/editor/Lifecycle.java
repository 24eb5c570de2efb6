package org.machinami.dsl.ui.editor;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Ends the background work while the workspace is still there, however the process is told to stop. */
@NonNullByDefault({})
public final class Lifecycle implements BundleActivator {
    private static volatile boolean isStopped;

    public static boolean isRunning() {
        return !isStopped && PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing();
    }

    /** The family of the jobs that are waited for. They must end soon once {@link #isRunning} is false. */
    public static Object family() {
        return Lifecycle.class;
    }

    @Override
    public void start(BundleContext context) {
        isStopped = false;
    }

    @Override
    public void stop(BundleContext context) throws InterruptedException {
        isStopped = true;
        Job.getJobManager().cancel(family());
        Job.getJobManager().join(family(), null);
    }
}
