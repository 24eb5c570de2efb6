package org.machinami.ui.live;

import java.nio.file.Path;
import java.util.function.BiConsumer;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.machinami.core.InputException;
import org.machinami.core.Progress;
import org.machinami.dsl.ui.editor.Lifecycle;
import org.machinami.pipeline.OutputFolder;
import org.machinami.ui.shared.Actions;

/** Writes files in the background, and tells the user how that went. */
public final class Exporting {
    private Exporting() {
    }

    public static void start(Path path, BiConsumer<OutputFolder, Progress> writer) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        Job.create("Write the files", monitor -> {
            try {
                OutputFolder folder = new OutputFolder(path);
                // Two runs must not write one folder, or one city, at once.
                synchronized (Exporting.class) {
                    writer.accept(folder, (stage, fraction) -> monitor.worked(1));
                }
                if (Lifecycle.isRunning()) {
                    ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, monitor);
                    display.asyncExec(() -> Actions.say("Wrote " + String.join(", ", folder.written()) + " to "
                            + path));
                }
            } catch (InputException e) {
                if (!display.isDisposed()) {
                    display.asyncExec(() -> MessageDialog.openError(null, "The files cannot be written",
                            e.getMessage()));
                }
            }
        }).schedule();
    }
}
