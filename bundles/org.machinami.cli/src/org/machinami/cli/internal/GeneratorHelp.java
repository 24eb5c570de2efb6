package org.machinami.cli.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.registry.Contribution;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;

import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;

/** The end of the help of a command that generates: what each installed generator lets {@code --set} change. */
final class GeneratorHelp implements IHelpSectionRenderer {
    @Override
    @NonNullByDefault({})
    public String render(Help help) {
        Map<String, String> rows = new LinkedHashMap<>();
        for (DeclaredStage stage : Stages.all()) {
            for (Contribution<Generator> generator : Extensions.generators(stage)) {
                String names = generator.call(Generator::parameters).stream()
                        .filter(parameter -> parameter.defaultValue() != null).map(Parameter::name)
                        .collect(Collectors.joining(", "));
                rows.put(stage.id() + " " + generator.id(),
                        generator.description().replace("%", "%%") + (names.isEmpty() ? "" : " (" + names + ")"));
            }
        }
        return help.createHeading("%nGenerators, with what --set STAGE.NAME changes:%n") + help.createTextTable(rows);
    }
}
