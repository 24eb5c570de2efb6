package org.machinami.registry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.machinami.core.Diagnostic;
import org.machinami.core.Functions;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Metric;
import org.machinami.core.Routing;
import org.machinami.core.Validator;
import org.machinami.core.io.Exporter;
import org.machinami.core.io.Importer;
import org.machinami.core.io.RoadLines;
import org.machinami.model.city.City;
import org.machinami.text.InputFiles;

/**
 * What the installed plugins contribute: the built-in entries first and then by id, so that no result depends on load
 * order and no plugin takes a built-in name. An entry that cannot be used is left out, and noted in {@link Absences}.
 */
public final class Extensions {
    public static final String CORE = "org.machinami.core.";

    private static final Map<String, List<?>> LOADED = new HashMap<>();

    private Extensions() {
    }

    /** The product's version, without the build's time stamp. */
    public static String version() {
        return Registry.INSTANCE.version().replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
    }

    public static boolean isInstalled(String plugin) {
        return Registry.INSTANCE.has(plugin);
    }

    public static List<Contribution<Generator>> generators(DeclaredStage stage) {
        return of(CORE + "generators", Generator.class,
                generator -> List.of(List.copyOf(generator.parameters()), generator.vocabulary())).stream()
                .filter(generator -> generator.attribute("stage").equals(stage.id())).toList();
    }

    public static Optional<Contribution<Generator>> generator(DeclaredStage stage, String id) {
        return generators(stage).stream().filter(generator -> generator.id().equals(id)).findFirst();
    }

    /** The one that a city's short form means, as in {@code terrain "a.tif"}. */
    public static Optional<Contribution<Generator>> defaultGenerator(DeclaredStage stage) {
        return generators(stage).stream().filter(each -> stage.owns(each) && isDefault(each)).findFirst();
    }

    private static boolean isDefault(Contribution<?> entry) {
        return Boolean.parseBoolean(entry.attribute("default"));
    }

    public static List<Contribution<Object>> importers() {
        return of(CORE + "importers", Object.class, importer -> ((Importer<?>) importer).type());
    }

    public static List<Contribution<Exporter>> exporters() {
        return of(CORE + "exporters", Exporter.class, exporter -> exporter);
    }

    /** @throws InputException if there is none of that name */
    public static Contribution<Exporter> exporter(String format, Location asked) {
        return named(exporters(), "format", format, asked);
    }

    /** @param noun what to call it if there is none of that name */
    public static <T> Contribution<T> named(List<Contribution<T>> all, String noun, String id, Location asked) {
        List<String> known = all.stream().map(Contribution::id).toList();
        if (!known.contains(id)) {
            throw new InputException("unknown-name", asked, "there is no " + noun + " '" + id + "'; "
                    + Absences.remedy(id, known, "there are " + String.join(", ", known)));
        }
        return all.get(known.indexOf(id));
    }

    /** The exporters that run when the user names no format. */
    public static List<Contribution<Exporter>> defaultExporters() {
        return exporters().stream().filter(each -> each.isBuiltIn() && isDefault(each)).toList();
    }

    public static List<Contribution<Routing>> routings() {
        return of(CORE + "routings", Routing.class, routing -> routing);
    }

    public static List<Contribution<Functions>> functions() {
        return of(CORE + "functions", Functions.class, set -> List.copyOf(set.functions()));
    }

    /** A plugin's validator that fails gives a warning. */
    public static List<Diagnostic> validate(City city, Location location) {
        return validate(city, plugin -> location);
    }

    /** @param blamed the place for the findings of a plugin's validators */
    public static List<Diagnostic> validate(City city, Function<String, Location> blamed) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        of(CORE + "validators", Validator.class, validator -> validator).forEach(
                each -> each.attempt(validator -> List.copyOf(validator.validate(city, blamed.apply(each.plugin()))),
                        diagnostics::add)
                        .ifPresent(diagnostics::addAll));
        return diagnostics;
    }

    /** The figures of all metrics, merged by group. A plugin's metric that fails is noted in {@link Absences}. */
    public static Map<String, Map<String, Number>> measure(RoadLines roads) {
        return gather(metric -> metric.measure(roads));
    }

    /** With the distributions. */
    public static Map<String, Map<String, Number>> measureAll(RoadLines roads, Optional<City> land) {
        Map<String, Map<String, Number>> groups = measure(roads);
        gather(metric -> metric.distributions(roads, land)).forEach(groups::putIfAbsent);
        return groups;
    }

    private static Map<String, Map<String, Number>> gather(
            Function<Metric, Map<String, Map<String, Number>>> measuring) {
        Map<String, Map<String, Number>> groups = new LinkedHashMap<>();
        of(CORE + "metrics", Metric.class, metric -> metric)
                .forEach(each -> each.attempt(measuring::apply, Absences::warn).ifPresent(
                        found -> found.forEach((group, figures) -> figures
                                .forEach(groups.computeIfAbsent(group, key -> new LinkedHashMap<>())::putIfAbsent))));
        return groups;
    }

    public static List<String> libraryNames() {
        return entries(CORE + "libraries").stream().map(entry -> entry.attribute("id")).toList();
    }

    public static Optional<Extension> libraryEntry(String name) {
        return entries(CORE + "libraries").stream().filter(entry -> name.equals(entry.attribute("id"))).findFirst();
    }

    /** The source text of a rule library. */
    public static Optional<String> library(String name) {
        return libraryEntry(name).map(entry -> InputFiles.text(entry.read(entry.attribute("path")), Path.of(name)));
    }

    /** @param probe what a plugin's entry has to answer before it is used; built-in ones are loaded only when needed */
    @SuppressWarnings("unchecked")
    public static synchronized <T> List<Contribution<T>> of(String point, Class<T> type, Function<T, Object> probe) {
        List<?> known = LOADED.get(point);
        if (known == null) {
            known = entries(point).stream().map(entry -> new Contribution<>(entry, type))
                    .filter(each -> each.isBuiltIn() || each.attempt(probe, fault -> {
                        Absences.warn(fault);
                        Absences.note(each.id(),
                                "it comes from the plugin " + each.plugin() + ", but " + fault.message());
                    }).isPresent()).toList();
            LOADED.put(point, known);
        }
        return (List<Contribution<T>>) known;
    }

    /** Of two with one name, the first. */
    public static List<Extension> entries(String point) {
        Map<String, Extension> named = new LinkedHashMap<>();
        Registry.INSTANCE.extensions(point).stream()
                .sorted(Comparator.<Extension, Boolean>comparing(entry -> !entry.isBuiltIn())
                        .thenComparing(entry -> entry.attribute("id")).thenComparing(Extension::plugin))
                .forEach(entry -> Optional
                        .ofNullable(named.putIfAbsent(entry.attribute("stage") + " " + entry.attribute("id"), entry))
                        .ifPresent(
                                first -> Absences.warn(Diagnostic.warning("plugin-failed", Location.of(entry.plugin()),
                                        "its " + entry.kind() + " '" + entry.attribute("id") + "' is left out, because "
                                                + first.plugin()
                                                + " has one of that name; ask its authors to rename it"))));
        return List.copyOf(named.values());
    }

    /** All that a plugin declares, whether or not it works. */
    public static List<Contribution<Object>> declaredBy(String plugin) {
        return Stream
                .concat(Stream.of("stages", "generators", "validators", "functions", "importers", "exporters",
                "metrics",
                        "routings", "libraries", "examples").map(point -> CORE + point),
                        Stream.of("org.machinami.ui.mapLayers", "org.eclipse.ui.views"))
                .flatMap(point -> Registry.INSTANCE.extensions(point).stream())
                .filter(entry -> entry.plugin().equals(plugin)).map(entry -> new Contribution<>(entry, Object.class))
                .toList();
    }
}
