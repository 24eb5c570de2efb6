package org.machinami.ui.internal.shell;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;

/** Makes projects: the copy of the examples, and the user's own. */
final class Projects {
    private static final String DONE = "examplesCopied";

    private Projects() {
    }

    /** A folder of the installation. */
    static Path installed(String folder) {
        return new File(System.getProperty("machinami.root", Platform.getInstallLocation().getURL().getPath()), folder)
                .toPath();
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
        Path from = installed("examples");
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
        try (Stream<Path> tree = Files.walk(from)) {
            open(project);
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                write(project.getLocation().toPath().resolve(from.relativize(file)), Files.readAllBytes(file));
            }
            settle(project);
            return project.getLocation().toPath();
        } catch (CoreException | IOException e) {
            ILog.get().error("Cannot copy the examples into the workspace", e);
            return from;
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
