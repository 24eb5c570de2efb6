package org.machinami.ui.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.internal.Extensions;
import org.machinami.core.internal.OutputFolder;
import org.machinami.core.internal.Progress;
import org.machinami.core.internal.Run;
import org.machinami.dsl.internal.Adjustments;
import org.machinami.dsl.internal.Program;
import org.machinami.dsl.ui.internal.Problems;
import org.machinami.dsl.ui.internal.RuleFiles;

/**
 * Does what {@code machinami run} does: shows the city as soon as it stands, and writes it to "out" beside the file.
 */
final class RunJob extends Job {
    /** Runs take turns, so that a cancelled one cannot finish after the one that replaced it. */
    private static final ISchedulingRule TURN = new Turn();

    private final Path file;
    private final String text;

    /** Conflicts only with itself. */
    @NonNullByDefault({})
    private static final class Turn implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule rule) {
            return rule == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule rule) {
            return rule == this;
        }
    }

    RunJob(Path file, String text) {
        super("Run " + file.getFileName());
        this.file = file;
        this.text = text;
        setRule(TURN);
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        Progress progress = (stage, fraction) -> {
            if (monitor.isCanceled()) {
                throw new CancellationException();
            }
            monitor.subTask(stage);
        };
        try {
            Run run = Run.generate(new Program(file, text).plan(Adjustments.NONE), Run.DEFAULT_SEED,
                    Runtime.getRuntime().availableProcessors(), progress);
            CurrentCity.Shown shown = new CurrentCity.Shown(run.city(), run.summary(), file);
            onUiThread(() -> CurrentCity.show(shown));
            mark(run.warnings());
            run.export(Extensions.defaultExporters(), new OutputFolder(file.resolveSibling("out")));
            RuleFiles.inWorkspace(file).ifPresent(RunJob::refreshFolderOf);
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        } catch (InputException e) {
            mark(e.diagnostics());
            String first = e.diagnostics().stream().filter(Diagnostic::isError).findFirst().orElseThrow().toString()
                    .replace(file.toString(), file.getFileName().toString());
            onUiThread(() -> MessageDialog.openError(null, "The city cannot be generated", first));
        }
        return Status.OK_STATUS;
    }

    private void mark(List<Diagnostic> diagnostics) {
        RuleFiles.inWorkspace(file).ifPresent(found -> Problems.mark(found, Problems.in(file, text, diagnostics)));
    }

    /** In a job of its own: a refresh needs the workspace's rule, which cannot be taken inside this job's. */
    private static void refreshFolderOf(IFile rules) {
        Job.createSystem("Refresh", monitor -> {
            rules.getParent().refreshLocal(IResource.DEPTH_INFINITE, monitor);
        }).schedule();
    }

    private static void onUiThread(Runnable action) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        if (!display.isDisposed()) {
            display.asyncExec(action);
        }
    }
}
