package org.machinami.dsl.compiler;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.InputException;
import org.machinami.dsl.syntax.ast.ExperimentDecl;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.FactorDecl;
import org.machinami.dsl.syntax.ast.TextExpr;
import org.machinami.text.Spelling;

/** Reads the experiments of rule files, and checks their values against the parameters. */
final class Experiments {
    private Experiments() {
    }

    static Design read(ExperimentDecl experiment, Sources sources) {
        Design design = new Design(experiment.getName(), List.of(), List.of(), Design.EMPTY.samples());
        for (FactorDecl line : sources.byName(experiment.getFactors(), FactorDecl::getName).values()) {
            List<String> levels = Stream
                    .concat(line.getLevels().stream(), Optional.ofNullable(line.getUpper()).stream())
                    .map(level -> text(level, line.getName(), sources)).toList();
            try {
                design = design
                        .with(new Design.Factor(line.getName(), levels, line.getUpper() != null, sources.at(line)));
            } catch (InputException e) {
                e.diagnostics().forEach(sources::report);
            }
        }
        return design;
    }

    private static String text(Expression level, String name, Sources sources) {
        if (level instanceof TextExpr text) {
            return name.equals(Design.TERRAIN) || name.endsWith(".from")
                    ? sources.resolve(text, text.getValue()).toString() : Sources.unquote(text.getValue());
        }
        return NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(level));
    }

    /** Terrains are not looked for, since they may lie only where the experiment is run. */
    static void check(Design design, List<Knob> knobs) {
        List<String> names = knobs.stream().map(Knob::name).toList();
        for (Design.Factor factor : design.factors()) {
            if (names.contains(factor.name())) {
                try {
                    factor.levels().forEach(knobs.get(names.indexOf(factor.name()))::parse);
                } catch (InputException e) {
                    throw new InputException(e.diagnostics().get(0).code(), factor.location(),
                            e.diagnostics().get(0).message());
                }
            } else if (!factor.name().equals(Design.TERRAIN) && !factor.name().contains(".")) {
                throw new InputException("unknown-name", factor.location(), "there is no parameter '" + factor.name()
                        + "'; " + Spelling.remedy(factor.name(), names, "declare it with 'param'"));
            }
        }
    }
}
