package org.machinami.dsl.ui.editor;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.editors.text.TextFileDocumentProvider;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Encodings;
import org.machinami.dsl.ide.services.LibraryFiles;
import org.machinami.dsl.ide.services.TextChange;
import org.machinami.pipeline.OutputFolder;
import org.machinami.text.InputFiles;

/** The editor of {@code .city} files. What it knows of the language comes from an {@link Analysis}. */
@NonNullByDefault({})
public final class RuleEditor extends TextEditor {
    public static final String ID = "org.machinami.dsl.ui.editor";

    private static final String MATCH = "matchingBrackets";
    private static final String MATCH_COLOUR = "matchingBracketsColor";

    private final Folding folding = new Folding();
    private final CountColumn counts = new CountColumn();
    private final IDocumentListener typing = new Typing();
    private IDocument document;
    private Path file;
    private Recovery recovery;
    private Analysis latest;
    private OutlinePage outline;
    private Annotation[] faults = {};

    /** Publishes the text after each change. */
    private final class Typing implements IDocumentListener {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the result matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            String text = document.get();
            OpenRules.put(RuleEditor.this, file, text);
            recovery.keep(out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        }
    }

    @Override
    protected void initializeEditor() {
        super.initializeEditor();
        setSourceViewerConfiguration(new RuleConfiguration(this, getPreferenceStore()));
        setEditorContextMenuId("#RuleEditorContext");
    }

    @Override
    protected void initializeKeyBindingScopes() {
        setKeyBindingScopes(new String[] {"org.machinami.dsl.ui.scope"});
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        leave();
        super.doSetInput(input);
        document = getDocumentProvider().getDocument(input);
        file = Sources.identity(RuleFiles.pathOf(document).orElse(Path.of(input.getName())));
        recovery = new Recovery(file);
        latest = null;
        document.addDocumentListener(typing);
        OpenRules.put(this, file, document.get());
        WorkspaceCheck.INSTANCE.changed(file);
    }

    private void leave() {
        if (document != null) {
            document.removeDocumentListener(typing);
            recovery.forget();
            OpenRules.remove(this);
        }
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        fAnnotationAccess = getAnnotationAccess();
        fOverviewRuler = createOverviewRuler(getSharedColors());
        ISourceViewer viewer = new ProjectionViewer(parent, ruler, fOverviewRuler, isOverviewRulerVisible(), styles);
        SourceViewerDecorationSupport support = getSourceViewerDecorationSupport(viewer);
        support.setCharacterPairMatcher(new DefaultCharacterPairMatcher("()[]{}".toCharArray(),
                IDocumentExtension3.DEFAULT_PARTITIONING, true));
        support.setMatchingCharacterPainterPreferenceKeys(MATCH, MATCH_COLOUR);
        EditorsUI.getPreferenceStore().setDefault(MATCH, true);
        EditorsUI.getPreferenceStore().setDefault(MATCH_COLOUR, "140,140,140");
        return viewer;
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        new ProjectionSupport(viewer(), getAnnotationAccess(), getSharedColors()).install();
        viewer().doOperation(ProjectionViewer.TOGGLE);
        viewer().addVerticalRulerColumn(counts);
        recovery.offer(parent, copy -> document.set(InputFiles.text(copy)));
        addPropertyListener((source, property) -> {
            if (property == PROP_DIRTY && !isDirty()) {
                recovery.forget();
            }
        });
        viewer().addPostSelectionChangedListener(event -> OpenRules.tell(follower -> follower.caretMoved(this)));
    }

    /** The platform writes over the file in place, which a full disk would leave in pieces. */
    @Override
    protected void performSave(boolean overwrite, IProgressMonitor monitor) {
        if (!Files.isWritable(file) || !(getDocumentProvider() instanceof TextFileDocumentProvider provider)
                || !provider.isSynchronized(getEditorInput())) {
            super.performSave(overwrite, monitor);
            return;
        }
        try {
            byte[] bytes = Encodings.like(InputFiles.bytes(file), InputFiles.text(file), document.get());
            OutputFolder.replace(file, out -> out.write(bytes));
            provider.resetDocument(getEditorInput());
            recovery.forget();
            editorSaved();
        } catch (InputException | CoreException e) {
            monitor.setCanceled(true);
            MessageDialog.openError(getSite().getShell(), "Nothing was saved", e.getMessage());
        }
    }

    @Override
    public boolean isEditable() {
        return !LibraryFiles.isCopy(file) && super.isEditable();
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) getSourceViewer();
    }

    public Path file() {
        return file;
    }

    public int caret() {
        return viewer().getSelectedRange().x;
    }

    /** Of the text as it is now. */
    public Analysis analysis() {
        return latest != null && latest.text().equals(document.get()) ? latest : new Analysis(file, document.get(),
                OpenRules.texts());
    }

    /** The last that was made in the background, which may be behind the text. */
    public Optional<Analysis> latest() {
        return Optional.ofNullable(latest);
    }

    void offer(Analysis analysis) {
        if (viewer() != null && analysis.file().equals(file) && analysis.text().equals(document.get())) {
            latest = analysis;
            viewer().invalidateTextPresentation();
            folding.update(viewer().getProjectionAnnotationModel(), analysis);
            if (outline != null) {
                outline.show(analysis);
            }
            if (RuleFiles.inWorkspace(file).isEmpty()) {
                annotate(analysis.diagnostics());
            }
            OpenRules.tell(follower -> follower.analysed(this));
        }
    }

    /** A file outside every project has no markers. */
    private void annotate(List<Diagnostic> diagnostics) {
        if (viewer().getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> fresh = new HashMap<>();
            diagnostics.forEach(fault -> fresh.put(new Annotation("org.eclipse.ui.workbench.texteditor."
                    + (fault.isError() ? "error" : "warning"), false, fault.message()),
                    new Position(fault.location().offset(), fault.location().length())));
            model.replaceAnnotations(faults, fresh);
            faults = fresh.keySet().toArray(Annotation[]::new);
        }
    }

    /** Shows numbers in the margin, by lines that count from 1. */
    public void showCounts(Map<Integer, Integer> byLine) {
        if (viewer() != null) {
            counts.show(byLine, viewer().getTextWidget());
        }
    }

    /** As one step to undo. */
    public void apply(TextChange change) {
        if (validateEditorInputState()) {
            RuleFiles.apply(document, List.of(change));
        }
    }

    @Override
    public <T> T getAdapter(Class<T> kind) {
        if (kind == IContentOutlinePage.class) {
            outline = new OutlinePage(this);
            return kind.cast(outline);
        }
        return super.getAdapter(kind);
    }

    @Override
    public void dispose() {
        leave();
        super.dispose();
    }
}
