package org.machinami.ui.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.machinami.dsl.ui.internal.RuleFiles;

/** Runs the rule file that is selected or, failing that, the one in the active editor, unsaved edits included. */
@NonNullByDefault({})
public final class RunHandler extends AbstractHandler {

    private Job running;

    @Override
    public Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        try {
            IFile selected = Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                    IFile.class);
            IEditorPart editor = selected != null && isRules(selected.getName()) ? IDE.openEditor(page, selected)
                    : page.getActiveEditor();
            IDocument document = editor instanceof ITextEditor text
                    ? text.getDocumentProvider().getDocument(text.getEditorInput()) : null;
            Optional<Path> file = document == null ? Optional.empty() : RuleFiles.pathOf(document);
            if (document == null || file.isEmpty() || !isRules(file.get().toString())) {
                MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "Run",
                        "Open or select a .city file, then run again.");
                return null;
            }
            if (page.findViewReference(CityPerspective.MAP) == null
                    && page.findViewReference(CityPerspective.SCENE) == null) {
                page.showView(CityPerspective.MAP, null, IWorkbenchPage.VIEW_VISIBLE);
            }
            start(new RunJob(file.get(), document.get()));
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
        return null;
    }

    private void start(Job job) {
        if (running != null) {
            running.cancel();
        }
        running = job;
        job.schedule();
    }

    private static boolean isRules(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".city");
    }
}
