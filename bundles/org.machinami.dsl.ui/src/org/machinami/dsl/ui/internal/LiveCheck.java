package org.machinami.dsl.ui.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.DirtyRegion;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.reconciler.IReconcilingStrategyExtension;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.PlatformUI;
import org.machinami.core.Diagnostic;
import org.machinami.dsl.internal.Program;

/** Shows the faults of an editor's text: as markers in a project, and else as annotations of that editor alone. */
@NonNullByDefault({})
final class LiveCheck implements IReconcilingStrategy, IReconcilingStrategyExtension {
    private volatile ITextViewer viewer;
    private volatile IDocument document;
    private volatile IFile marked;
    private Annotation[] annotations = {};

    void showIn(ITextViewer newViewer) {
        viewer = newViewer;
    }

    @Override
    public void setDocument(IDocument newDocument) {
        document = newDocument;
    }

    @Override
    public void initialReconcile() {
        IDocument current = document;
        if (current != null) {
            RuleFiles.pathOf(current).ifPresent(path -> show(path, current.get()));
        }
    }

    private void show(Path path, String text) {
        List<Diagnostic> faults = Problems.in(path, text, new Program(path, text).check());
        Optional<IFile> file = RuleFiles.inWorkspace(path);
        if (file.isPresent()) {
            marked = file.get();
            Problems.mark(file.get(), faults);
        } else if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> fresh = new HashMap<>();
            faults.forEach(fault -> fresh.put(new Annotation("org.eclipse.ui.workbench.texteditor."
                    + (fault.isError() ? "error" : "warning"), false, fault.message()),
                    new Position(fault.location().offset(), fault.location().length())));
            model.replaceAnnotations(annotations, fresh);
            annotations = fresh.keySet().toArray(Annotation[]::new);
        }
    }

    /** The editor's unsaved text is gone, so its markers give way to those of the saved file. */
    void close() {
        IFile file = marked;
        if (file != null && !PlatformUI.getWorkbench().isClosing()) {
            Job.createSystem("Check " + file.getName(), monitor -> {
                Problems.recheck(file);
            }).schedule();
        }
    }

    @Override
    public void reconcile(IRegion partition) {
        initialReconcile();
    }

    @Override
    public void reconcile(DirtyRegion dirtyRegion, IRegion subRegion) {
        initialReconcile();
    }

    @Override
    public void setProgressMonitor(IProgressMonitor monitor) {
        // A check is too quick to report progress or to be cancelled.
    }
}
