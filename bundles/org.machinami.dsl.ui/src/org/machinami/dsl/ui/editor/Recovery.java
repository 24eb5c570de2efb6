package org.machinami.dsl.ui.editor;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.machinami.core.InputException;
import org.machinami.core.io.ExportFolder;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.OutputFolder;
import org.machinami.text.InputFiles;
import org.osgi.framework.FrameworkUtil;

/** Keeps a copy of an editor's unsaved work in the workspace, and offers it back if the editor was never closed. */
public final class Recovery {
    private static final long DELAY_MILLISECONDS = 1000;
    private static final String NAME = ".name";
    private final Path file;
    private final Path copy;
    private final Job keeping = Job.createSystem("Keep unsaved edits", monitor -> {
        write();
    });
    private ExportFolder.@Nullable Content pending;

    public Recovery(Path file) {
        this.file = file;
        copy = folder().resolve(Inputs.sha256(file.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static Path folder() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class)).toPath().resolve("unsaved");
    }

    /** The files whose edits were lost. */
    public static List<Path> files() {
        return Arrays.stream(Objects.requireNonNullElse(folder().toFile().listFiles(), new File[0]))
                .filter(each -> each.getName().endsWith(NAME)).map(each -> Path.of(InputFiles.text(each.toPath())))
                .filter(Files::isRegularFile).sorted().toList();
    }

    /** @param content is written a moment later, on another thread */
    public synchronized void keep(ExportFolder.Content content) {
        pending = content;
        keeping.schedule(DELAY_MILLISECONDS);
    }

    private synchronized void write() {
        ExportFolder.Content content = pending;
        pending = null;
        try {
            if (content != null) {
                OutputFolder.replace(copy, content);
                OutputFolder.replace(name(), out -> out.write(file.toString().getBytes(StandardCharsets.UTF_8)));
            }
        } catch (InputException e) {
            ILog.of(Recovery.class).warn("Unsaved edits of " + file + " have no copy: " + e.getMessage());
        }
    }

    private Path name() {
        return copy.resolveSibling(copy.getFileName() + NAME);
    }

    /** The edits are saved, or the user has given them up. */
    public synchronized void forget() {
        pending = null;
        name().toFile().delete();
        copy.toFile().delete();
    }

    /** Asks once the editor is on the screen, and hands over the copy if the user wants it. */
    public void offer(Control editor, Consumer<Path> restore) {
        if (Files.isRegularFile(copy)) {
            editor.getDisplay().asyncExec(() -> {
                if (!editor.isDisposed() && Files.isRegularFile(copy)) {
                    int answer = MessageDialog.open(MessageDialog.QUESTION, editor.getShell(), "Unsaved Edits",
                            file.getFileName() + " had unsaved edits when Machinami stopped."
                                    + (file.toFile().lastModified() > copy.toFile().lastModified()
                                            ? " The file has changed since." : "")
                                    + " Restoring them does not change the file until you save.",
                            SWT.NONE, "Restore", "Discard");
                    if (answer == 0) {
                        restore.accept(copy);
                    } else if (answer == 1) {
                        forget();
                    }
                }
            });
        }
    }
}
