package org.machinami.dsl.ui.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.IDocument;

/** Finds the file behind a document, and the workspace's view of a file. */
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
        return Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri()))
                .filter(IFile::exists).findFirst();
    }
}
