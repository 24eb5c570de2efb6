package org.machinami.cli.internal;

import org.machinami.dsl.ide.lsp.Lsp;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Serves an editor until it leaves. */
@Command(name = "lsp", description = "Run the language server on standard input and output, for other editors.")
final class LspCommand extends Subcommand {
    @Option(names = "--stdio", description = "Changes nothing; some clients pass it.")
    boolean stdio;

    @Override
    public Integer call() {
        return Lsp.serve(System.in, System.out) ? Machinami.OK : Machinami.BAD_INPUT;
    }
}
