package org.machinami.ui.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;

/** Gives a new workspace a copy of the examples, and opens the first. */
public final class FirstStart implements IStartup {
    private static final String DONE = "examplesCopied";
    private static final String FIRST = "town/town.city";

    @Override
    public void earlyStartup() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.machinami.ui");
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        Path examples = new File(Platform.getInstallLocation().getURL().getPath(), "examples").toPath();
        if (preferences.getBoolean(DONE, false) || project.exists() || !Files.isDirectory(examples)) {
            return;
        }
        try {
            project.create(null);
            project.open(null);
            copy(examples, project.getLocation().toPath());
            project.refreshLocal(IResource.DEPTH_INFINITE, null);
            preferences.putBoolean(DONE, true);
        } catch (CoreException | IOException e) {
            ILog.get().error("Cannot copy the examples into the workspace", e);
            return;
        }
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> open(project.getFile(FIRST)));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> tree = Files.walk(from)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path target = to.resolve(from.relativize(file));
                // The folder may be left from a deleted project, with the user's edits in it.
                if (!Files.exists(target)) {
                    Files.createDirectories(target.getParent());
                    Files.write(target, Files.readAllBytes(file));
                }
            }
        }
    }

    private static void open(IFile file) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        Shell shell = window.getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        // Eclipse's default window is too small for rules and a map side by side.
        shell.setBounds(screen.x + screen.width / 40, screen.y + screen.height / 40, screen.width * 19 / 20,
                screen.height * 19 / 20);
        IWorkbenchPage page = window.getActivePage();
        if (page.findView(IPageLayout.ID_PROJECT_EXPLORER) instanceof ISetSelectionTarget explorer) {
            explorer.selectReveal(new StructuredSelection(file));
        }
        try {
            IDE.openEditor(page, file);
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
