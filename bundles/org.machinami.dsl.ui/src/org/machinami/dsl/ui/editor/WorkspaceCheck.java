package org.machinami.dsl.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.PlatformUI;
import org.machinami.core.InputException;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.Analysis;

/** Checks each rule file that has changed, open or not, and every one that imports it. */
public final class WorkspaceCheck extends Job {
    static final WorkspaceCheck INSTANCE = new WorkspaceCheck();

    private static final int PAUSE_MILLIS = 250;

    private final Set<Path> due = ConcurrentHashMap.newKeySet();
    private final Map<Path, Set<Path>> imports = new HashMap<>();
    /** A file that they miss may have come. */
    private final Set<Path> faulty = new HashSet<>();

    private WorkspaceCheck() {
        super("Check the rule files");
        setSystem(true);
        setPriority(DECORATE);
    }

    /** Follows the workspace from now on, and checks all that is in it. */
    public static void start() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(event -> INSTANCE.notice(event.getDelta()),
                IResourceChangeEvent.POST_CHANGE);
        RuleFiles.all().forEach(INSTANCE::changed);
    }

    private void notice(IResourceDelta delta) {
        IPath location = delta.getResource().getLocation();
        if (delta.getResource() instanceof IFile && location != null && (delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & IResourceDelta.CONTENT) != 0)) {
            Path file = Sources.identity(location.toPath());
            changed(file);
            if (Lifecycle.isRunning() && !OpenRules.texts().containsKey(file)) {
                PlatformUI.getWorkbench().getDisplay()
                        .asyncExec(() -> OpenRules.tell(follower -> follower.edited(file)));
            }
        }
        Arrays.stream(delta.getAffectedChildren()).forEach(this::notice);
    }

    void changed(Path file) {
        due.add(file);
        if (!sleep() || getState() != SLEEPING) {
            schedule(PAUSE_MILLIS);
        } else {
            wakeUp(PAUSE_MILLIS);
        }
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
        return family == Lifecycle.family();
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
        Set<Path> changed = Set.copyOf(due);
        due.removeAll(changed);
        Set<Path> files = new LinkedHashSet<>(changed);
        imports.forEach((file, imported) -> {
            if (faulty.contains(file) || !Collections.disjoint(imported, changed)) {
                files.add(file);
            }
        });
        files.stream().filter(file -> RuleFiles.isRules(file) && Lifecycle.isRunning()).forEach(this::check);
        return Status.OK_STATUS;
    }

    private void check(Path file) {
        Map<Path, String> texts = OpenRules.texts();
        imports.remove(file);
        faulty.remove(file);
        try {
            Analysis analysis = Analysis.of(file, texts);
            imports.put(file, analysis.imports());
            if (analysis.hasErrors()) {
                faulty.add(file);
            }
            Problems.mark(file, Problems.CHECK, analysis.diagnostics());
            if (texts.containsKey(file)) {
                analysis.mentions();
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> OpenRules.editors()
                        .forEach(editor -> editor.offer(analysis)));
            }
        } catch (InputException e) {
            Problems.mark(file, Problems.CHECK, e.diagnostics());
        }
    }
}
