package org.machinami.dsl.ui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.TextChange;
import org.machinami.dsl.ide.services.TextPlace;

/** Finds, opens and changes rule files. */
public final class RuleFiles {
    private RuleFiles() {
    }

    /** Nothing for a document that is on no local disk. */
    public static Optional<Path> pathOf(IDocument document) {
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        IFileStore store = buffer == null ? null : buffer.getFileStore();
        return store == null || !"file".equals(store.toURI().getScheme()) ? Optional.empty()
                : Optional.of(Path.of(store.toURI()));
    }

    /** Nothing for a file outside every project. */
    public static Optional<IFile> inWorkspace(Path file) {
        // The file may be known by its real path, and its project by a link to that.
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects()).filter(IProject::isOpen)
                .filter(project -> Sources.identity(file).startsWith(folder(project)))
                .map(project -> project.getFile(IPath.fromPath(folder(project).relativize(Sources.identity(file)))))
                .filter(IFile::exists).findFirst();
    }

    private static Path folder(IProject project) {
        return Sources.identity(project.getLocation().toPath());
    }

    public static boolean isRules(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".city");
    }

    /** Those of the open projects. */
    public static List<Path> all() {
        List<Path> files = new ArrayList<>();
        try {
            ResourcesPlugin.getWorkspace().getRoot().accept(resource -> {
                if (resource instanceof IFile && resource.getLocation() != null
                        && isRules(resource.getLocation().toPath())) {
                    files.add(Sources.identity(resource.getLocation().toPath()));
                }
                return true;
            });
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
        return files;
    }

    /** Opens any file in its editor, which is returned if it is a rule editor. */
    public static Optional<RuleEditor> open(Path file) {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        try {
            Optional<IFile> known = inWorkspace(file);
            if ((known.isPresent() ? IDE.openEditor(page, known.get()) : IDE.openEditorOnFileStore(page,
                    EFS.getLocalFileSystem().fromLocalFile(file.toFile()))) instanceof RuleEditor editor) {
                return Optional.of(editor);
            }
            return Optional.empty();
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
            return Optional.empty();
        }
    }

    public static Optional<RuleEditor> open(TextPlace place) {
        Optional<RuleEditor> editor = open(place.file());
        editor.ifPresent(found -> found.selectAndReveal(place.offset(), place.length()));
        return editor;
    }

    /** As one step to undo. */
    public static void apply(IDocument document, List<TextChange> changes) {
        MultiTextEdit edit = new MultiTextEdit();
        changes.stream().filter(change -> change.length() > 0 || !change.text().isEmpty())
                .forEach(change -> edit.addChild(new ReplaceEdit(change.offset(), change.length(), change.text())));
        Optional<IDocumentUndoManager> undo = Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(
                document));
        undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
        try {
            edit.apply(document);
        } catch (BadLocationException e) {
            ILog.get().error("Cannot change the text", e);
        } finally {
            undo.ifPresent(IDocumentUndoManager::endCompoundChange);
        }
    }
}
