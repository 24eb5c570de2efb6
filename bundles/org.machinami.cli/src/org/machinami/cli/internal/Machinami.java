package org.machinami.cli.internal;

import java.io.PrintWriter;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.core.InputException;
import org.machinami.core.Workers;
import org.machinami.registry.Absences;
import org.machinami.registry.Extensions;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The top command. It turns every failure into a message and an exit code. */
@Command(name = "machinami", description = "Grows virtual cities from rules.", mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT, versionProvider = Machinami.Version.class, synopsisSubcommandLabel = "COMMAND",
        subcommands = {RunCommand.class, CheckCommand.class, FormatCommand.class, InfoCommand.class,
                MetricsCommand.class,
                ExportCommand.class, SimulateCommand.class, SiteCommand.class, SweepCommand.class,
                CalibrateCommand.class, ExamplesCommand.class,
                PluginCommand.class, IdeCommand.class, LspCommand.class,
                HelpCommand.class})
final class Machinami {
    static final int OK = 0;
    static final int BAD_INPUT = 1;
    static final int BAD_USAGE = 2;

    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show a stack trace with each error.")
    private boolean debug;

    /** Answers {@code --version}. */
    static final class Version implements CommandLine.IVersionProvider {
        @Override
        @NonNullByDefault({})
        public String[] getVersion() {
            return new String[] {"Machinami " + Extensions.version()};
        }
    }

    static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Machinami top = new Machinami();
        CommandLine commands = new CommandLine(top).setOut(out).setErr(err).setExpandAtFiles(false)
                .setParameterExceptionHandler((error, all) -> misused(error, err))
                .setExecutionExceptionHandler((error, command, parsed) -> top.failed(error, err));
        commands.setExecutionStrategy(
                parsed -> Workers.limitedTo(Threads.in(parsed), () -> new CommandLine.RunLast().execute(parsed)));
        Numbers.teach(commands);
        commands.getSubcommands().values().stream()
                .filter(command -> command.getCommandSpec().findOption("--set") != null)
                .forEach(command -> command.getHelpSectionMap()
                        .put(CommandLine.Model.UsageMessageSpec.SECTION_KEY_FOOTER, new GeneratorHelp()));
        try {
            return commands.execute(arguments);
        } catch (OutOfMemoryError e) {
            err.println("machinami: error: out of memory; use a smaller terrain or larger cells, or allow more with "
                    + "MACHINAMI_JAVA_OPTIONS=-Xmx16g");
            return BAD_INPUT;
        } catch (StackOverflowError e) {
            return top.failed(e, err);
        } finally {
            Absences.warnings().forEach(err::println);
            out.flush();
            err.flush();
        }
    }

    private static int misused(ParameterException error, PrintWriter err) {
        CommandLine command = error.getCommandLine();
        err.println("machinami: error: " + error.getMessage());
        UnmatchedArgumentException.printSuggestions(error, err);
        if (command.getParent() == null) {
            command.usage(err);
        } else {
            err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        }
        return BAD_USAGE;
    }

    private int failed(Throwable error, PrintWriter err) {
        err.println(error instanceof InputException ? error.getMessage()
                : "machinami: error: internal fault (" + error + "); please report it with the output of --debug");
        if (debug) {
            error.printStackTrace(err);
        }
        return BAD_INPUT;
    }
}
