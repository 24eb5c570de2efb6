package org.machinami.cli.internal;

import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The option of the commands that share their work among cores. */
final class Threads {
    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use; the result is the same. "
            + "Default: one a core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    /** What a command line allows. The command itself refuses a number below 1. */
    static int in(ParseResult parsed) {
        int cores = Runtime.getRuntime().availableProcessors();
        return parsed.hasSubcommand() ? Math.max(1, parsed.subcommand().matchedOptionValue("--threads", cores)) : cores;
    }

    int count(Subcommand command) {
        if (threads < 1) {
            throw command.misuse("--threads takes 1 or more, not " + threads);
        }
        return threads;
    }
}
