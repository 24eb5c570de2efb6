package org.machinami.dsl.compiler;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Stage;
import org.machinami.core.Unit;
import org.machinami.edit.Change;
import org.machinami.geometry.Point;
import org.machinami.land.FirstStates;
import org.machinami.lsystem.engine.CellRules;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.pipeline.Plan;
import org.machinami.registry.Contribution;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;
import org.machinami.text.InputFiles;
import org.machinami.text.Spelling;

/** Gives every parameter its value, from the rule files and the command line, and checks it against its range. */
final class Planner {
    /** The one argument of a city's terrain that holds for any terrain. */
    private static final String CELL = "cell";
    /** The settings that have an option of their own. */
    private static final Map<String, String> OPTIONS = Map.of("terrain.read", "--read", "roads.from", "--roads",
            "buildings.from", "--buildings");

    private final Adjustments adjustments;
    private final Map<Definition, Double> settings = new HashMap<>();
    private final Map<String, Plan.Setting> reported = new LinkedHashMap<>();
    private final Values values;

    Planner(List<RuleParameter> parameters, Adjustments adjustments) {
        this.adjustments = adjustments;
        for (RuleParameter parameter : parameters) {
            String text = adjustments.settings().get(parameter.name());
            if (text != null) {
                settings.put(parameter.definition(), Values.parse(parameter.name(), text, parameter.kind(),
                        parameter.unit(), option(parameter.name())));
            }
        }
        values = new Values(settings);
        // Those that were set first, so that none that depends on them takes the blame.
        parameters.stream().filter(parameter -> settings.containsKey(parameter.definition())).forEach(this::admit);
        parameters.forEach(parameter -> reported.put(parameter.name(), admit(parameter)));
    }

    private Plan.Setting admit(RuleParameter parameter) {
        return Values.admit(parameter.name(), values.of(parameter), parameter.kind(), parameter.range(values),
                settings.containsKey(parameter.definition()) ? option(parameter.name()) : parameter.location());
    }

    Map<Definition, Double> settings() {
        return settings;
    }

    Knob knob(RuleParameter parameter) {
        return new Knob(parameter.name(), parameter.kind(), parameter.range(values), values.of(parameter),
                parameter.location(), parameter.documentation(), parameter.location().file());
    }

    /** The numbers and flags of a stage's generator, except those that other parameters decide. */
    List<Knob> knobs(DeclaredStage stage, CityRecipe.Call call) {
        List<Knob> knobs = new ArrayList<>();
        for (Parameter<?> parameter : call.generator().call(Generator::parameters)) {
            CityRecipe.Given given = call.arguments().get(parameter.name());
            Object value = given == null ? parameter.defaultValue() : null;
            if (given != null && given.value() instanceof Expr.Constant written) {
                value = written.value();
            }
            if (value instanceof Number || value instanceof Boolean) {
                Location line = call.location();
                Location unwritten = new Location(line.file(), line.line(), line.column(), line.offset(), 0);
                knobs.add(new Knob(stage.id() + "." + parameter.name(), parameter.kind(), parameter.range(),
                        numberOf(value), given == null ? unwritten : given.location(), parameter.description(),
                        stage.id() + " " + call.generator().id()));
            }
        }
        return knobs;
    }

    /** Of a number or a flag. */
    private static double numberOf(Object value) {
        if (value instanceof Boolean flag) {
            return flag ? 1 : 0;
        }
        return ((Number) value).doubleValue();
    }

    LSystem bind(LSystem grammar) {
        return grammar.with(settings);
    }

    CheckedTable bind(CheckedTable table) {
        return table.with(settings);
    }

    Plan plan(CityRecipe city, Path source, FirstStates firstStates, Map<String, String> checksums,
            List<Diagnostic> warnings) {
        Map<DeclaredStage, CityRecipe.Call> calls = new TreeMap<>(Stages.ORDER);
        calls.putAll(city.calls());
        DeclaredStage first = Stages.of(Stage.TERRAIN);
        Path terrain = adjustments.terrain();
        if (terrain != null) {
            calls.put(first, terrainFrom(terrain, calls.get(first)));
        } else if (!calls.containsKey(first)) {
            throw new InputException("missing-terrain", city.location(),
                    "the city has no terrain; add a line such as 'terrain coast', or run it with --terrain");
        }
        List<Plan.Step> steps = new ArrayList<>();
        calls.forEach((stage, call) -> steps.add(step(stage, call)));
        for (String name : adjustments.settings().keySet()) {
            if (!reported.containsKey(name)) {
                requireStage(name, calls);
                throw new InputException("unknown-name", option(name), "there is no parameter '" + name + "'; "
                        + Spelling.remedy(name, reported.keySet(), "there are " + String.join(", ",
                                reported.keySet())));
            }
        }
        List<Diagnostic> all = new ArrayList<>(warnings);
        if (terrain != null && !city.pins().isEmpty()) {
            all.add(Diagnostic.warning("pin-lost", city.pins().get(0).location(),
                    "the pins are left out, because they belong to the terrain that --terrain replaces"));
        }
        Map<String, Path> layers = new LinkedHashMap<>();
        city.layers().forEach((name, layer) -> layers.put(name, readable((Path) layer.value(), layer.location())));
        List<Plan.Outline> zones = city.zones().stream().map(this::outline).toList();
        List<Change> pins = terrain == null ? city.pins() : List.of();
        return new Plan(city.name(), city.seed(), source, steps, centres(city), zones, pins, firstStates, layers,
                reported, checksums, all);
    }

    /** For a setting that is unknown. {@code --buildings} and the like set a parameter that the user has never seen. */
    private static void requireStage(String name, Map<DeclaredStage, CityRecipe.Call> calls) {
        for (DeclaredStage stage : Stages.all()) {
            CityRecipe.Call call = calls.get(stage);
            if (name.startsWith(stage.id() + ".") && (call == null || OPTIONS.containsKey(name))) {
                throw new InputException("unknown-name", option(name), call == null
                        ? "the city has no line for its " + stage.id() + "; add one, or leave this out"
                        : "the city's " + stage.id() + " generator '" + call.generator().id()
                                + "' reads no file; choose another, or leave this out");
            }
        }
    }

    private CityRecipe.Call terrainFrom(Path file, CityRecipe.@Nullable Call replaced) {
        if (!Files.isDirectory(file)) {
            InputFiles.requireReadable(file);
        }
        Contribution<Generator> generator = Extensions.defaultGenerator(Stages.of(Stage.TERRAIN)).orElseThrow();
        Map<String, CityRecipe.Given> arguments = new HashMap<>();
        arguments.put(generator.call(Generator::parameters).get(0).name(),
                new CityRecipe.Given(file, Location.of(file)));
        CityRecipe.Given cell = replaced == null ? null : replaced.arguments().get(CELL);
        if (cell != null) {
            arguments.put(CELL, cell);
        }
        Point centre = adjustments.centre();
        if (centre != null && adjustments.settings().containsKey("terrain.size")) {
            arguments.put("around", new CityRecipe.Given(BigDecimal.valueOf(centre.x()).toPlainString() + ","
                    + BigDecimal.valueOf(centre.y()).toPlainString(), Location.of("--centre")));
        }
        return new CityRecipe.Call(generator, arguments, Location.of(file));
    }

    private List<Plan.Site> centres(CityRecipe city) {
        Point centre = adjustments.centre();
        if (centre != null) {
            return List.of(new Plan.Site(centre, true, Location.of("--centre")));
        }
        List<Plan.Site> sites = new ArrayList<>();
        for (CityRecipe.Place place : adjustments.terrain() == null ? city.centres() : List.<CityRecipe.Place>of()) {
            sites.add(new Plan.Site(point(place), place.lonLat(), place.location()));
        }
        return sites;
    }

    private Plan.Outline outline(CityRecipe.Area zone) {
        Path file = zone.file();
        return new Plan.Outline(zone.kind(), zone.corners().stream().map(this::point).toList(),
                file == null ? null : readable(file, zone.location()), file != null || zone.corners().get(0).lonLat(),
                zone.location());
    }

    private Point point(CityRecipe.Place place) {
        double unit = place.lonLat() ? Unit.DEGREE.factor() : 1;
        return new Point(values.of(place.x()) / unit, values.of(place.y()) / unit);
    }

    private static Path readable(Path file, Location location) {
        InputFiles.obstacle(file).ifPresent(obstacle -> {
            throw new InputException("unreadable-file", location, "cannot read " + file + ": " + obstacle);
        });
        return file;
    }

    private Plan.Step step(DeclaredStage stage, CityRecipe.Call call) {
        Map<String, Object> arguments = new HashMap<>();
        for (Parameter<?> parameter : call.generator().call(Generator::parameters)) {
            String name = stage.id() + "." + parameter.name();
            String text = adjustments.settings().get(name);
            CityRecipe.Given given = text != null ? typed(name, text, parameter)
                    : call.arguments().get(parameter.name());
            Object fallback = parameter.defaultValue();
            if (given == null && fallback != null) {
                given = new CityRecipe.Given(fallback, call.location());
            }
            arguments.put(parameter.name(), admit(name, parameter, Objects.requireNonNull(given)));
        }
        return new Plan.Step(stage, call.generator(), arguments, call.location());
    }

    private static CityRecipe.Given typed(String name, String text, Parameter<?> parameter) {
        Location location = option(name);
        return new CityRecipe.Given(switch (parameter.kind()) {
            case QUANTITY, INTEGER, FLAG -> Values.parse(name, text, parameter.kind(), parameter.range().unit(),
                    location);
            case TEXT -> text;
            case FILE -> text.isEmpty() && parameter.defaultValue() != null ? Parameter.NO_FILE : path(text, location);
            case GRAMMAR, AUTOMATON, TABLE -> throw new InputException("wrong-type", location,
                    "'" + name + "' cannot be set here; name it in the rule file");
        }, location);
    }

    private static Path path(String text, Location location) {
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new InputException("unreadable-file", location,
                    "this is no path (" + e.getReason() + "); correct it");
        }
    }

    private Object admit(String name, Parameter<?> parameter, CityRecipe.Given given) {
        Object value = given.value();
        if (value instanceof LSystem grammar) {
            reported.put(name, new Plan.Setting(grammar.name(), ""));
            return bind(grammar);
        }
        if (value instanceof CellRules automaton) {
            reported.put(name, new Plan.Setting(automaton.name(), ""));
            return automaton.with(settings);
        }
        if (value instanceof CheckedTable table) {
            reported.put(name, new Plan.Setting(table.name(), ""));
            return bind(table);
        }

        if (value instanceof Path file && !file.equals(Parameter.NO_FILE)
                && !(parameter.takesFolder() && Files.isDirectory(file))) {
            readable(file, given.location());
        }
        if (value instanceof Path || value instanceof String) {
            reported.put(name, new Plan.Setting(value.toString(), ""));
            return value;
        }
        double number = value instanceof Expr formula ? values.of(formula) : numberOf(value);
        reported.put(name, Values.admit(name, number, parameter.kind(), parameter.range(), given.location()));
        return switch (parameter.kind()) {
            case FLAG -> Boolean.valueOf(number != 0);
            case INTEGER -> Integer.valueOf((int) number);
            default -> Double.valueOf(number);
        };
    }

    private static Location option(String name) {
        return Location.of(OPTIONS.getOrDefault(name, "--set " + name));
    }
}
