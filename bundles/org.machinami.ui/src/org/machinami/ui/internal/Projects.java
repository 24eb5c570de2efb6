package org.machinami.ui.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.machinami.core.InputException;
import org.machinami.plugins.Example;
import org.osgi.service.prefs.BackingStoreException;

/** Makes projects: the copy of the examples, and the user's own. */
final class Projects {
    private static final String DONE = "examplesCopied";

    private Projects() {
    }

    /** Once for each workspace. */
    static void copyExamples() {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.machinami.ui");
        if (!preferences.getBoolean(DONE, false)) {
            examples();
            preferences.putBoolean(DONE, true);
            try {
                preferences.flush();
            } catch (BackingStoreException e) {
                ILog.get().error("Cannot save the preferences", e);
            }
        }
    }

    /** The folder of their project, with any that is missing copied again. */
    static Path examples() {

        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        try {
            open(project);
            Example.all().stream().filter(Example::isCity)
                    .forEach(example -> example.copyTo(project.getLocation().toPath()));
            settle(project);
            return project.getLocation().toPath();
        } catch (CoreException | InputException e) {
            ILog.get().error("Cannot copy the examples into the workspace", e);
            return project.getWorkspace().getRoot().getLocation().toPath().resolve(project.getName());
        }
    }

    static IProject open(IProject project) throws CoreException {
        if (!project.exists()) {
            project.create(null);
        }
        project.open(null);
        return project;
    }

    /** Saves the workspace too, or a forced quit would leave the project closed. */
    static void settle(IProject project) throws CoreException {
        project.refreshLocal(IResource.DEPTH_INFINITE, null);
        project.getWorkspace().save(true, null);
    }

    /** Never over a file: the folder may be left from a deleted project, with the user's edits in it. */
    static void write(Path file, byte[] bytes) throws IOException {
        if (!Files.exists(file)) {
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        }
    }
}
