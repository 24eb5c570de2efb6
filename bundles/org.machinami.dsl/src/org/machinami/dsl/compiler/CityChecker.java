package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Diagnostic;
import org.machinami.core.Generator;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Stage;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.dsl.syntax.ast.NameExpr;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.StageArgument;
import org.machinami.dsl.syntax.ast.StageDecl;
import org.machinami.dsl.syntax.ast.TextExpr;
import org.machinami.dsl.syntax.ast.ZoneDecl;
import org.machinami.edit.Change;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.engine.CellRules;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.lsystem.engine.Sensing;
import org.machinami.model.city.ZoneKind;
import org.machinami.pipeline.Run;
import org.machinami.registry.Absences;
import org.machinami.registry.Contribution;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;
import org.machinami.text.Spelling;

/** Matches the lines of a {@code city} with generators, and their arguments with parameters. */
final class CityChecker {
    private final Sources sources;
    private final Namespace namespace;
    private final FormulaChecker formulas;
    private final Map<RuleSetDecl, Object> ruleSets;

    CityChecker(Sources sources, Namespace namespace, FormulaChecker formulas, Map<RuleSetDecl, Object> ruleSets) {
        this.sources = sources;
        this.namespace = namespace;
        this.formulas = formulas;
        this.ruleSets = ruleSets;
    }

    CityRecipe check(CityDecl city, Map<String, CityRecipe.Given> layers) {
        Map<DeclaredStage, CityRecipe.Call> calls = new TreeMap<>(Stages.ORDER);
        long[] seed = {Run.DEFAULT_SEED};
        sources.byName(city.getStages(), StageDecl::getName).values().forEach(line -> Rejected.attempt(() -> {
            if (line.getValue() != null) {
                seed[0] = seed(line);
            } else {
                DeclaredStage stage = stage(line);
                calls.put(stage, call(stage, line));
            }
        }));
        calls.forEach((stage, call) -> warnOfMissingInput(stage, call, city));
        List<CityRecipe.Place> centres = new ArrayList<>();
        city.getCentres().forEach(centre -> Rejected.attempt(() -> centres
                .add(place(centre, centre.getX(), centre.getY(), unitOf(List.of(centre.getX(), centre.getY()))))));
        List<CityRecipe.Area> zones = new ArrayList<>();
        city.getZones().forEach(zone -> Rejected.attempt(() -> zones.add(zone(zone))));
        List<Change> pins = new ArrayList<>();
        city.getPins().forEach(pin -> Rejected.attempt(() -> pins.add(new PinChecker(sources, formulas).check(pin))));

        return new CityRecipe(city.getName(), seed[0], calls, centres, zones, pins, layers, sources.at(city, "name"));
    }

    /** The first six work with whatever the city has. A plugin's stage would most likely do nothing. */
    private void warnOfMissingInput(DeclaredStage stage, CityRecipe.Call call, CityDecl city) {
        Set<String> lines = city.getStages().stream().map(StageDecl::getName).collect(Collectors.toSet());
        lines.add(Stage.TERRAIN.keyword());
        for (String part : stage.isAmongFirstSix() ? List.<String>of() : stage.reads()) {
            List<String> writers = Stages.all().stream().filter(other -> other.writes().contains(part))
                    .map(DeclaredStage::id).toList();
            if (!writers.isEmpty() && Collections.disjoint(writers, lines)) {
                sources.report(Diagnostic.warning("missing-input", call.location(),
                        "'" + stage.id() + "' reads '" + part
                        + "', which this city lacks; add a line for '" + writers.get(0) + "'"));
            }
        }
    }

    private long seed(StageDecl line) {
        if (!line.getName().equals("seed")) {
            throw sources.reject("unknown-name", sources.at(line, "name"), "a city has no setting '" + line.getName()
                    + "'; " + Spelling.nearest(line.getName(), List.of("seed")).map(near -> "did you mean 'seed'?")
                    .orElse("only 'seed' takes '=' here, and a parameter is changed with 'override' outside the city"));
        }
        try {
            return Long.parseLong(NodeModelUtils.getTokenText(NodeModelUtils.getNode(line.getValue())));
        } catch (NumberFormatException e) {
            throw sources.reject("wrong-type", sources.at(line.getValue()),
                    "a seed is a whole number; write it out, as in 'seed = 7'");
        }
    }

    private CityRecipe.Area zone(ZoneDecl zone) {
        ValueType type = unitOf(zone.getCorners().stream().flatMap(corner -> Stream.of(corner.getX(), corner.getY()))
                .toList());
        return new CityRecipe.Area(ZoneKind.get(zone.getKind()),
                zone.getCorners().stream().map(corner -> place(corner, corner.getX(), corner.getY(), type)).toList(),
                zone.getPath() == null ? null : sources.resolve(zone, zone.getPath()), sources.at(zone, "kind"));
    }

    /** The first coordinate that is not a bare 0 tells degrees from metres. */
    private ValueType unitOf(List<Expression> coordinates) {
        for (Expression coordinate : coordinates) {
            Typed value = formulas.check(coordinate, Scope.FILE);
            if (value.type().equals(ValueType.ANGLE) || value.type().equals(ValueType.LENGTH)) {
                return value.type();
            } else if (!value.isZero()) {
                throw sources.reject("wrong-type", sources.at(coordinate), "a place needs units; write longitude and "
                        + "latitude as '138.9 deg, 34.6 deg', or metres as '500 m, -200 m'");
            }
        }
        return ValueType.LENGTH;
    }

    private CityRecipe.Place place(EObject where, Expression x, Expression y, ValueType type) {
        return new CityRecipe.Place(formulas.check(x, Scope.FILE, type), formulas.check(y, Scope.FILE, type),
                type.equals(ValueType.ANGLE), sources.at(where));
    }

    private DeclaredStage stage(StageDecl line) {
        List<String> known = Stream.concat(Stages.all().stream().map(DeclaredStage::id),
                Stream.of("centre", "boundary", "noBuild"))
                .toList();
        if (!known.contains(line.getName())) {
            throw sources.reject("unknown-name", sources.at(line, "name"),
                    "a city has no stage '" + line.getName() + "'; "
                    + Absences.remedy(line.getName(), known, "remove the line, or install its plugin"));
        }
        return Stages.all().get(known.indexOf(line.getName()));
    }

    private CityRecipe.Call call(DeclaredStage stage, StageDecl line) {
        Location location = sources.at(line, line.getPath() != null ? "path" : "generator");
        Optional<Contribution<Generator>> usual = Extensions.defaultGenerator(stage);
        Object implied = usual.isPresent() ? implied(stage, line, usual.get().call(Generator::parameters).get(0))
                : null;
        String id = implied == null ? line.getGenerator() : usual.get().id();
        Contribution<Generator> generator = Extensions.generator(stage, id)
                .orElseThrow(() -> unknownGenerator(stage, line, location));
        sources.uses(generator.plugin(), location);
        List<Parameter<?>> parameters = generator.call(Generator::parameters);
        Map<String, CityRecipe.Given> arguments = new LinkedHashMap<>();
        if (implied != null) {
            arguments.put(parameters.get(0).name(), new CityRecipe.Given(implied, location));
        }
        for (StageArgument argument : line.getArguments()) {
            Parameter<?> parameter = parameter(argument, stage, id, parameters, arguments.keySet());
            arguments.put(parameter.name(),
                    new CityRecipe.Given(value(argument.getValue(), parameter, stage),
                            sources.at(argument.getValue())));
        }
        for (Parameter<?> parameter : parameters) {
            if (parameter.defaultValue() == null && !arguments.containsKey(parameter.name())) {
                throw sources.reject("wrong-arguments", location,
                        "'" + id + "' needs its '" + parameter.name() + "'; add it in parentheses. "
                                + parameter.description());
            }
            CityRecipe.Given given = arguments.get(parameter.name());
            if (given != null) {
                requireSensed(given, parameter.horizon());
                ruleSets.entrySet().stream().filter(each -> each.getValue() == given.value())
                        .forEach(each -> new UsageLints(sources, parameter).check(each.getValue(),
                                namespace.lineage(each.getKey())));
            }
        }
        return new CityRecipe.Call(generator, arguments, location);
    }

    private void requireSensed(CityRecipe.Given given, Parameter.Horizon horizon) {
        Object rules = given.value();
        List<Expr.Sense> senses = sensesOf(rules);
        for (Expr.Sense sense : senses) {
            String name = sense.sensor();
            boolean everywhere = name.equals(LSystem.RANDOM) || name.startsWith(Vocabulary.LAYER_PREFIX)
                    || name.startsWith(Senses.MEMBER_PREFIX) || name.equals(LSystem.GENERATION)
                    && rules instanceof LSystem;
            if (!everywhere && !horizon.includes().test(name)) {
                // A library is not at fault for being used in the wrong place.
                boolean inLibrary = Extensions.libraryNames().contains(sense.position().file());
                throw sources.reject("not-sensed", inLibrary ? given.location() : Location.of(sense.position()),
                        (inLibrary ? "these rules use '" + name + "', which" : "'" + name + "'")
                                + " cannot be sensed here; " + horizon.advice());
            }
        }
    }

    private static List<Expr.Sense> sensesOf(Object rules) {
        if (rules instanceof LSystem grammar) {
            return Sensing.of(grammar);
        } else if (rules instanceof CheckedTable table) {
            return Sensing.of(table.formulas());
        } else if (rules instanceof CellRules automaton) {
            return Sensing.of(Stream.concat(automaton.born().values().stream(), automaton.yearly().values().stream()));
        }
        return List.of();
    }

    /** In the short form, a path or a rule set stands for the stage's default generator with that first argument. */
    private @Nullable Object implied(DeclaredStage stage, StageDecl line, Parameter<?> first) {
        if (line.getPath() != null) {
            return first.kind() == Parameter.Kind.FILE ? sources.resolve(line, line.getPath()) : null;
        }
        return namespace.find(line, line.getGenerator()) instanceof RuleSetDecl rules
                && RuleSets.is(rules, RuleSets.kind(first, stage)) ? compiled(rules) : null;
    }

    private Rejected unknownGenerator(DeclaredStage stage, StageDecl line, Location location) {
        Set<String> known = new TreeSet<>();
        Extensions.generators(stage).forEach(generator -> known.add(generator.id()));
        Extensions.defaultGenerator(stage).ifPresent(usual -> known.addAll(namespace.names(line,
                each -> RuleSets.is(each, RuleSets.kind(usual.call(Generator::parameters).get(0), stage)))));
        String written = line.getPath() != null ? line.getPath() : line.getGenerator();
        Optional<String> library = Extensions.defaultGenerator(stage).flatMap(usual -> Libraries.remedy(written,
                each -> RuleSets.is(each, RuleSets.kind(usual.call(Generator::parameters).get(0), stage))));
        String remedy = library
                .orElseGet(() -> Absences.remedy(written, known, "import its rules, or install its plugin"));
        return sources.reject("unknown-generator", location,
                "no " + stage.id() + " can be made from '" + written + "'; " + remedy);
    }

    /** An argument without a name fills the first parameter that has none yet. */
    private Parameter<?> parameter(StageArgument argument, DeclaredStage stage, String id,
            List<Parameter<?>> parameters,
            Set<String> given) {
        String name = argument.getName();
        List<String> names = parameters.stream().map(Parameter::name).toList();
        if (name != null && given.contains(name)) {
            throw sources.reject("duplicate-name", sources.at(argument), "'" + name + "' is given twice; remove one");
        }
        for (Parameter<?> parameter : parameters) {
            if (name == null ? !given.contains(parameter.name()) : name.equals(parameter.name())) {
                return parameter;
            }
        }
        String remedy = Extensions.generators(stage).stream().filter(other -> other.call(Generator::parameters).stream()
                .anyMatch(parameter -> parameter.name().equals(name))).findFirst()
                .map(other -> "it belongs to the generator '" + other.id() + "', so write '" + stage.id() + " "
                        + other.id() + "(...)'").orElseGet(() -> Spelling.remedy(String.valueOf(name), names,
                        "remove it"));
        throw sources.reject("wrong-arguments", sources.at(argument, "name"), name == null
                ? "'" + id + "' takes only " + String.join(", ", names) + "; remove this argument"
                : "'" + id + "' has no parameter '" + name + "'; " + remedy);
    }

    private Object value(Expression written, Parameter<?> parameter, DeclaredStage stage) {
        return switch (parameter.kind()) {
            case QUANTITY, INTEGER -> formulas.check(written, Scope.FILE, parameter.range().unit().type());
            case FLAG -> formulas.check(written, Scope.FILE, ValueType.BOOL);
            case TEXT -> Sources.unquote(quoted(written, parameter));
            case FILE -> sources.resolve(written, quoted(written, parameter));
            case GRAMMAR, AUTOMATON, TABLE -> rules(written, parameter, RuleSets.kind(parameter, stage));
        };
    }

    private String quoted(Expression written, Parameter<?> parameter) {
        if (written instanceof TextExpr text) {
            return text.getValue();
        }
        throw sources.reject("wrong-type", sources.at(written),
                "'" + parameter.name() + "' is text; write it in double quotes");
    }

    private Object rules(Expression written, Parameter<?> parameter, String kind) {
        if (written instanceof NameExpr name && name.getArguments().isEmpty() && name.getMember() == null
                && namespace.find(name, name.getName()) instanceof RuleSetDecl rules && RuleSets.is(rules, kind)) {
            return compiled(rules);
        }
        String name = written instanceof NameExpr use ? use.getName() : "";
        Optional<String> library = Libraries.remedy(name, each -> RuleSets.is(each, kind));
        if (library.isPresent()) {
            throw sources.reject("wrong-type", sources.at(written),
                    "nothing is called '" + name + "' here; " + library.get());
        }
        String remedy = Spelling.remedy(name, namespace.names(written, each -> RuleSets.is(each, kind)),
                "declare or import one");
        throw sources.reject("wrong-type", sources.at(written),
                "'" + parameter.name() + "' is " + RuleSets.withArticle(kind) + "; " + remedy);
    }

    private Object compiled(RuleSetDecl rules) {
        Object compiled = ruleSets.get(rules);
        if (compiled == null) {
            throw new Rejected();
        }
        return compiled;
    }
}
