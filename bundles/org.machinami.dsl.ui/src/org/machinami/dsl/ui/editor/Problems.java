package org.machinami.dsl.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.machinami.core.Diagnostic;

/** Turns diagnostics into the markers that the editor and the Problems view show. */
public final class Problems {
    /** Found by reading a file. */
    public static final String CHECK = "org.machinami.dsl.ui.problem";
    /** Found only by running it. */
    public static final String RUN = "org.machinami.dsl.ui.runProblem";
    static final String CODE = "code";

    private Problems() {
    }

    /** Replaces a file's markers of one type, if it is in the workspace. */
    public static void mark(Path path, String type, List<Diagnostic> diagnostics) {
        replace(path, type, diagnostics.stream().map(each -> Map.<String, Object>of(IMarker.MESSAGE, each.message(),
                IMarker.SEVERITY, severity(each), IMarker.LINE_NUMBER, Math.max(1, each.location().line()),
                        IMarker.CHAR_START, each.location().offset(), IMarker.CHAR_END, each.location().offset()
                                + each.location().length(), CODE, each.code())).toList());
    }

    public static int severity(Diagnostic diagnostic) {
        return diagnostic.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING;
    }

    /** The same, with each marker's attributes. */
    public static void replace(Path path, String type, List<Map<String, Object>> markers) {
        if (!Lifecycle.isRunning()) {
            return;
        }
        RuleFiles.inWorkspace(path).ifPresent(file -> {
            try {
                file.getWorkspace().run(monitor -> {
                    if (file.exists()) {
                        file.deleteMarkers(type, false, IResource.DEPTH_ZERO);
                        for (Map<String, Object> attributes : markers) {
                            file.createMarker(type, attributes);
                        }
                    }
                }, null, IWorkspace.AVOID_UPDATE, null);
            } catch (CoreException e) {
                ILog.get().log(e.getStatus());
            }
        });
    }
}
