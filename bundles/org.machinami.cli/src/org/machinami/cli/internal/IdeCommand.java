package org.machinami.cli.internal;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.Nullable;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The help of the one command that the launcher runs itself, because the workbench needs a process of its own. */
@Command(name = "ide", description = "Open the workbench.")
final class IdeCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A .city or .citymodel file to open.")
    @Nullable Path file;

    @Option(names = "--workspace", paramLabel = "DIR",
            description = "Where projects and settings are kept. Default: Machinami in the home folder.")
    private @Nullable Path workspace;

    @Override
    public Integer call() {
        throw misuse("write 'ide' first, as in 'machinami ide" + (workspace == null ? "'" : " --workspace " + workspace
                + "'"));
    }
}
