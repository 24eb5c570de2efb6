package org.machinami.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What all commands share: their two streams, and how they refuse wrong usage. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    private CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }

    /** As they were typed. */
    List<String> arguments() {
        return commandLine().getParent().getParseResult().originalArgs();
    }

    PrintWriter out() {
        return commandLine().getOut();
    }

    PrintWriter err() {
        return commandLine().getErr();
    }

    ParameterException misuse(String message) {
        return new ParameterException(commandLine(), message);
    }

    void requireWithin(String option, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw misuse(
                    option + " takes " + new Parameter.Range(Unit.NONE, min, max) + ", not " + Unit.NONE.format(value));
        }
    }
}
