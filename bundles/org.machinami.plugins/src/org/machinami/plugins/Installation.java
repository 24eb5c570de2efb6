package org.machinami.plugins;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;

import org.eclipse.core.runtime.Platform;

/** Where the product and the user's own files are. */
public final class Installation {
    private Installation() {
    }

    public static Path home() {
        return new File(System.getProperty("machinami.root",
                Platform.isRunning() ? Platform.getInstallLocation().getURL().getPath() : "")).toPath()
                .toAbsolutePath();
    }

    public static Path launcher() {
        return home().resolve(File.separatorChar == '\\' ? "machinami.cmd" : "machinami");
    }

    /** MACHINAMI_USER, or else .machinami in the home folder. */
    public static Path user() {
        Map<String, String> environment = System.getenv();
        String usual = environment.getOrDefault("HOME", System.getProperty("user.home")) + File.separator
                + ".machinami";
        return Path.of(System.getProperty("machinami.user", environment.getOrDefault("MACHINAMI_USER", usual)))
                .toAbsolutePath();
    }
}
