package org.machinami.dsl.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.InputFiles;
import org.machinami.dsl.internal.Program;

/** Turns diagnostics into the markers that the editor and the Problems view show. */
public final class Problems {
    public static final String MARKER = "org.machinami.dsl.ui.problem";

    private Problems() {
    }

    /** The diagnostics as one file shows them: those of other files go on its first line, and say where they are. */
    public static List<Diagnostic> in(Path file, String text, List<Diagnostic> diagnostics) {
        List<Diagnostic> shown = new ArrayList<>();
        for (Diagnostic each : diagnostics) {
            Location at = each.location();
            boolean own = at.file().equals(file.toString());
            // An empty range would be invisible.
            int offset = own ? Math.max(0, Math.min(at.offset(), text.length() - 1)) : 0;
            int length = own ? Math.max(at.length(), 1) : text.lines().findFirst().orElse("").length();
            shown.add(new Diagnostic(each.severity(), each.code(), new Location(file.toString(),
                    own ? Math.max(at.line(), 1) : 1, own ? at.column() : 1, offset,
                            Math.min(length, text.length() - offset)),
                    own ? each.message() : at + ": " + each.message()));
        }
        return shown;
    }

    /** Replaces the file's markers. */
    public static void mark(IFile file, List<Diagnostic> diagnostics) {
        try {
            file.getWorkspace().run(monitor -> {
                if (!file.exists()) {
                    return;
                }
                file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
                for (Diagnostic each : diagnostics) {
                    Location at = each.location();
                    file.createMarker(MARKER, Map.of(IMarker.MESSAGE, each.message(),
                            IMarker.SEVERITY, each.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING,
                            IMarker.LINE_NUMBER, at.line(), IMarker.CHAR_START, at.offset(),
                            IMarker.CHAR_END, at.offset() + at.length(), "code", each.code()));
                }
            }, null, IWorkspace.AVOID_UPDATE, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    static void recheck(IFile file) {
        if (file.exists()) {
            Path path = file.getLocation().toPath();
            try {
                String text = InputFiles.text(path);
                mark(file, in(path, text, new Program(path, text).check()));
            } catch (InputException e) {
                mark(file, in(path, "", e.diagnostics()));
            }
        }
    }
}
