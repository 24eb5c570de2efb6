package org.machinami.dsl.compiler;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Stage;
import org.machinami.core.TableLayout;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ExperimentDecl;
import org.machinami.dsl.syntax.ast.FnDecl;
import org.machinami.dsl.syntax.ast.LayerDecl;
import org.machinami.dsl.syntax.ast.LetDecl;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.land.FirstStates;
import org.machinami.lsystem.Grammar;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.engine.BoundFormulas;
import org.machinami.lsystem.engine.CellRules;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.pipeline.Inputs;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;
import org.machinami.text.InputFiles;

/** A rule file with its imports, checked and compiled: the language as the command line and the IDE see it. */
public final class Program {
    private final Path file;
    private final Sources sources;
    private final List<RuleParameter> parameters = new ArrayList<>();
    /** Each an {@link LSystem}, {@link CellRules} or a {@link CheckedTable}. */
    private final Map<RuleSetDecl, Object> ruleSets = new LinkedHashMap<>();
    private final Set<String> formulas = new HashSet<>();
    private final Map<String, Definitions.Checked> named = new HashMap<>();
    /** Empty unless the file imports their library. */
    private final Map<String, Definition> firstStateFunctions = new HashMap<>();
    private final List<Design> experiments = new ArrayList<>();
    private final List<Design> ownExperiments = new ArrayList<>();
    private @Nullable CityRecipe city;

    /** Formulas that are read after the senses have moved. */
    public record Probed(BoundFormulas bound, List<DoubleSupplier> values) {
    }

    /** @param text what the file holds, or what an editor would save to it */
    public Program(Path file, String text) {
        this(file, text, Map.of());
    }

    /** @param unsaved the texts of open editors, which stand for their files */
    public Program(Path file, String text, Map<Path, String> unsaved) {
        this.file = file;
        sources = new Sources(file, text, unsaved);
        try {
            // Past a syntax error or a missing import, other messages would mislead.
            if (!sources.hasErrors()) {
                compile();
            }
        } catch (StackOverflowError e) {
            sources.report(sources.root().tooDeep());
        }
    }

    /** Starts to load the parser and the generators on other threads, while the caller has other things to do. */
    public static void prepare() {
        CompletableFuture.runAsync(() -> new SourceFile("", Path.of(""), ""));
        CompletableFuture
                .runAsync(() -> Stages.all().stream().flatMap(stage -> Extensions.generators(stage).stream())
                        .filter(Contribution::isBuiltIn).forEach(each -> each.call(Generator::vocabulary)));
    }

    public static Program load(Path file) {
        return new Program(file, InputFiles.text(file));
    }

    private void compile() {
        Namespace namespace = new Namespace(sources);
        Definitions definitions = new Definitions(sources, namespace);
        definitions.all(LetDecl.class).forEach(let -> formulas.add(let.getName()));
        Stream.<Declaration>concat(definitions.all(LetDecl.class).stream(), definitions.all(FnDecl.class).stream())
                .forEach(each -> Rejected.attempt(() -> named.put(each.getName(), definitions.get(each))));
        for (FnDecl function : definitions.all(FnDecl.class)) {
            if (sources.fileOf(function).name().equals(FirstStateRules.LIBRARY)
                    && FirstStateRules.NAMES.contains(function.getName())) {
                Rejected.attempt(
                        () -> firstStateFunctions.put(function.getName(), definitions.get(function).definition()));
            }
        }
        List<ParamDecl> params = definitions.all(ParamDecl.class);
        for (ParamDecl param : params) {
            Rejected.attempt(() -> parameters.add(RuleParameter.of(settingName(param, params), param, definitions,
                    sources)));
        }
        for (RuleSetDecl rules : definitions.all(RuleSetDecl.class)) {
            Rejected.attempt(() -> ruleSets.put(rules, compile(rules, namespace, definitions.formulas())));
        }
        ruleSets.forEach((rules, compiled) -> {
            if (compiled instanceof LSystem grammar && sources.fileOf(rules).path() != null) {
                new Lints(sources, grammar, namespace.lineage(rules)).run(definitions.all(RuleSetDecl.class).stream()
                        .anyMatch(other -> namespace.base(other) == rules));
            }
        });
        CityChecker checker = new CityChecker(sources, namespace, definitions.formulas(), ruleSets);
        Map<String, CityRecipe.Given> layers = new LinkedHashMap<>();
        sources.byName(definitions.all(LayerDecl.class), LayerDecl::getName).forEach((name, layer) -> Rejected.attempt(
                () -> layers.put(name, new CityRecipe.Given(sources.resolve(layer, layer.getPath()),
                        sources.at(layer, "path")))));
        for (ExperimentDecl experiment : definitions.all(ExperimentDecl.class)) {
            Rejected.attempt(() -> {
                Design design = Experiments.read(experiment, sources);
                experiments.add(design);
                if (sources.fileOf(experiment) == sources.root()) {
                    ownExperiments.add(design);
                }
            });
        }
        Set<SourceFile> withCity = new HashSet<>();
        // The last is the file's own if it has one, so a file of overrides runs the city that it imports.
        for (CityDecl declaration : definitions.all(CityDecl.class)) {
            if (!withCity.add(sources.fileOf(declaration))) {
                sources.reject("duplicate-city", sources.at(declaration, "name"),
                        "a file holds one city; move this one to a file that imports this file");
            }
            city = checker.check(declaration, layers);
        }
    }

    private Object compile(RuleSetDecl rules, Namespace namespace, FormulaChecker checker) {
        Lineage lineage = new Lineage(sources, namespace, checker, rules);
        if (rules.getStage() == null) {
            return rules.isAutomaton() ? new AutomatonChecker(sources, checker, lineage).compile(rules.getName())
                    : new GrammarChecker(sources, checker, lineage).compile(rules.getName());
        }
        TableLayout layout = Words.layout(rules.getStage()).orElseThrow(() -> sources.reject("unknown-name",
                sources.at(rules, "stage"), "no generator of " + rules.getStage() + " takes a table; remove it"));
        return new TableChecker(sources, checker, lineage, layout).compile(rules.getName());
    }

    /** The parameter that hides others of its name keeps the plain name; theirs start with their file's. */
    private String settingName(ParamDecl param, List<ParamDecl> all) {
        List<ParamDecl> namesakes = new ArrayList<>(all);
        namesakes.removeIf(other -> !other.getName().equals(param.getName()));
        namesakes.sort(Comparator.comparing(each -> sources.fileOf(each).path() != null));
        SourceFile home = sources.fileOf(param);
        Path path = home.path();
        if (namesakes.get(namesakes.size() - 1) == param) {
            return param.getName();
        }
        return (path == null ? home.name() : path.getFileName().toString().replaceFirst("\\.city$", "")) + "."
                + param.getName();
    }

    /** Every fault that can be found without generating, with the parameters as the files give them. */
    public List<Diagnostic> check() {
        List<Diagnostic> diagnostics = sources.diagnostics();
        try {
            if (!sources.hasErrors()) {
                CityRecipe recipe = city;
                if (recipe != null && recipe.calls().containsKey(Stages.of(Stage.TERRAIN))) {
                    plan(Adjustments.NONE);
                } else {
                    planner(Adjustments.NONE);
                }
                ownExperiments.forEach(design -> Experiments.check(design, knobs()));
            }
        } catch (InputException e) {
            diagnostics.addAll(e.diagnostics());
        }
        return diagnostics;
    }

    /** @throws InputException with every diagnostic, if one of them is an error */
    public Plan plan(Adjustments adjustments) {
        Planner planner = planner(adjustments);
        CityRecipe recipe = city;
        if (recipe == null) {
            throw new InputException("missing-city", sources.root().at(0, 0), "there is no city to run; add one, "
                    + "such as 'city Town { terrain coast  roads Arterials }' after 'import std.arterials'");
        }
        for (String name : adjustments.settings().keySet()) {
            if (formulas.contains(name) && parameters.stream().noneMatch(each -> each.name().equals(name))) {
                throw new InputException("wrong-type", Location.of("--set " + name),
                        "'" + name + "' is a formula and no "
                        + "parameter; write 'override " + name + " = ...' in a rule file");
            }
        }
        Map<String, String> checksums = new LinkedHashMap<>();
        for (SourceFile source : sources.files()) {
            // Of the file itself where it is what was compiled, so that other tools get the same sum.
            Path path = source.path();
            boolean saved = path != null && Files.isRegularFile(path) && InputFiles.text(path).equals(source.text());
            checksums.put(source.name(), Inputs.sha256(saved && path != null ? InputFiles.bytes(path)
                    : source.text().getBytes(StandardCharsets.UTF_8)));
        }
        sources.sheets()
                .forEach(sheet -> checksums.put(sheet.name(), Inputs.sha256(InputFiles.bytes(Path.of(sheet.name())))));
        return planner.plan(recipe, file, firstStates(planner.settings()), checksums, sources.diagnostics());
    }

    FirstStates firstStates(Map<Definition, Double> settings) {
        if (firstStateFunctions.size() < FirstStateRules.NAMES.size()) {
            return FirstStateRules.Standard.RULES;
        }
        return new FirstStateRules(FirstStateRules.NAMES.stream()
                .map(name -> Objects.requireNonNull(firstStateFunctions.get(name))).toList(), settings);
    }

    private Planner planner(Adjustments adjustments) {
        if (sources.hasErrors()) {
            throw new InputException(sources.diagnostics());
        }
        Planner planner = new Planner(parameters, adjustments);
        for (Object rules : ruleSets.values()) {
            if (rules instanceof CheckedTable table) {
                planner.bind(table).verify();
            }
        }
        return planner;
    }

    /** The last of that name in any file; without a name, the first that this file has for sweeps. */
    public Optional<Design> experiment(String name) {
        return name.isEmpty()
                ? ownExperiments.stream().filter(design -> !design.name().equals(Design.CALIBRATION)).findFirst()
                : experiments.stream().filter(design -> design.name().equals(name)).reduce((earlier, later) -> later);
    }

    public List<String> experimentNames() {
        return experiments.stream().map(Design::name).distinct().toList();
    }

    public Sources sources() {
        return sources;
    }

    /** The one that its city states, or else the usual one. */
    public long seed() {
        CityRecipe recipe = city;
        return recipe == null ? Run.DEFAULT_SEED : recipe.seed();
    }

    public boolean hasCity() {
        return city != null;
    }

    /** @throws InputException if the files have errors */
    public List<Knob> knobs() {
        Planner planner = planner(Adjustments.NONE);
        return Stream.concat(parameters.stream().map(planner::knob),
                Optional.ofNullable(city).stream().flatMap(recipe -> recipe.calls().entrySet().stream())
                        .flatMap(call -> planner.knobs(call.getKey(), call.getValue()).stream()))
                .toList();
    }

    /**
     * A top-level formula or function, once for each of some lists of arguments. Empty if there is none of that name
     * and arity, or it needs other senses.
     */
    public Optional<Probed> probe(String name, List<List<Double>> arguments, Adjustments adjustments, Senses senses) {
        BoundFormulas bound = new BoundFormulas(planner(adjustments).settings(), senses, "");
        try {
            return Optional.ofNullable(named.get(name)).filter(found -> found.parameters().size() == arguments.get(0)
                    .size()).map(found -> new Probed(bound, arguments.stream()
                    .map(values -> bound.compile(new Expr.Call(found.definition(), values.stream()
                    .<Expr>map(Expr.Constant::new).toList()))).toList()));
        } catch (RuleException e) {
            return Optional.empty();
        }
    }

    /** The last grammar of a name, to derive without a city. */
    public Grammar grammar(String name, Adjustments adjustments) {
        Planner planner = planner(adjustments);
        return planner.bind((LSystem) ruleSets.values().stream()
                .filter(rules -> rules instanceof LSystem grammar && grammar.name().equals(name))
                .reduce((earlier, later) -> later).orElseThrow());
    }
}
