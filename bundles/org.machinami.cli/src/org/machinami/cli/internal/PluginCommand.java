package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.plugins.Plugin;
import org.machinami.plugins.PluginFolder;
import org.machinami.plugins.PluginLoader;
import org.machinami.plugins.Scaffold;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Manages the user's plugins. */
@Command(name = "plugin", description = "Begin, install, list and remove plugins.", synopsisSubcommandLabel = "COMMAND",
        subcommands = {PluginCommand.Begin.class, PluginCommand.Install.class, PluginCommand.Listing.class,
                PluginCommand.Remove.class})
final class PluginCommand {
    /** Writes a project. */
    @Command(name = "new",
            description = "Write a Tycho project with a generator, a validator, a test and an update site.")
    static final class Begin extends Subcommand {
        @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
        private Path folder = Path.of("");

        @Option(names = "--id", paramLabel = "ID", description = "Its name. Default: org.example. and the folder's.")
        private @Nullable String id;

        @Override
        public Integer call() {
            String name = Optional.ofNullable(id).orElse(Scaffold.usualId(folder));
            Scaffold.obstacle(name).ifPresent(obstacle -> {
                throw misuse(obstacle);
            });
            Scaffold.write(folder, name);
            out().println("Wrote the plugin " + name + " to " + folder + ". There, run:");
            out().println("  ./mvnw verify");
            out().println("  machinami plugin install site/target/" + name + ".zip");
            out().println("  machinami run example.city");
            return Machinami.OK;
        }
    }

    /** Tries a plugin out, and keeps it. */
    @Command(name = "install", description = "Install a plugin for this user, in place of any earlier version.")
    static final class Install extends Subcommand {
        @Parameters(paramLabel = "FILE", description = "A bundle jar, or a zipped p2 update site.")
        private Path file = Path.of("");

        @Override
        public Integer call() {
            Plugin plugin = new PluginFolder().install(file);
            out().println("Installed " + plugin.id() + " " + plugin.version());
            plugin.offers().forEach(offer -> out().println("  " + offer));
            return Machinami.OK;
        }
    }

    /** Shows each plugin with what it contributes. */
    @Command(name = "list", description = "List the installed plugins and what they contribute.")
    static final class Listing extends Subcommand {
        @Override
        public Integer call() {
            PluginFolder folder = new PluginFolder();
            for (Plugin plugin : folder.installed()) {
                out().println(plugin.id() + " " + plugin.version()
                        + PluginLoader.fault(plugin).map(cause -> " (left out)").orElse(""));
                plugin.offers().forEach(offer -> out().println("  " + offer));
            }
            if (folder.installed().isEmpty()) {
                out().println("No plugins are installed in " + folder.path());
            }
            return Machinami.OK;
        }
    }

    /** Deletes a plugin. */
    @Command(name = "remove", description = "Remove a plugin.")
    static final class Remove extends Subcommand {
        @Parameters(paramLabel = "ID", description = "As 'plugin list' shows it.")
        private String id = "";

        @Override
        public Integer call() {
            new PluginFolder().remove(id);
            out().println("Removed " + id);
            return Machinami.OK;
        }
    }
}
