package org.machinami.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.plugins.Example;
import org.machinami.registry.Absences;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Lists the examples, or copies some out. */
@Command(name = "examples", description = "List the examples, or copy some to a folder.")
final class ExamplesCommand extends Subcommand {
    @Parameters(paramLabel = "NAME", arity = "0..*", description = "An example to copy. With none, they are listed.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR",
            description = "The folder to copy to. Default: this one. Without a name, all are copied.")
    private @Nullable Path folder;

    @Override
    public Integer call() {
        List<Example> all = Example.all();
        List<String> known = all.stream().map(Example::name).toList();
        if (names.isEmpty() && folder == null) {
            all.forEach(example -> out().printf(Locale.ROOT, "%-11s %s%n", example.name(), example.description()));
            out().println("Copy one with 'machinami examples NAME'.");
            return Machinami.OK;
        }
        names.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw misuse("there is no example '" + name + "'; "
                    + Absences.remedy(name, known, "'machinami examples' lists them"));
        });
        Path target = Optional.ofNullable(folder).orElse(Path.of(""));
        for (Example example : all.stream().filter(each -> names.isEmpty() || names.contains(each.name())).toList()) {
            example.copyTo(target.toAbsolutePath()).forEach(
                    kept -> err().println(kept + ": warning: it is there already and differs, so it is left as it is"));
            out().println(target.resolve(example.path()));
        }
        return Machinami.OK;
    }
}
