package org.machinami.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.machinami.core.Diagnostic;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Metric;
import org.machinami.core.Routing;
import org.machinami.core.Stage;
import org.machinami.core.Validator;
import org.machinami.core.io.Exporter;
import org.machinami.core.io.InputFiles;
import org.machinami.core.io.RoadLines;
import org.machinami.model.city.City;

/** What the installed plugins contribute, in the order of their ids, so that no result depends on load order. */
public final class Extensions {
    private static final List<Contribution<Generator>> GENERATORS = load("generators", Generator.class);
    private static final List<Contribution<Validator>> VALIDATORS = load("validators", Validator.class);
    private static final List<Contribution<Object>> IMPORTERS = load("importers", Object.class);
    private static final List<Contribution<Exporter>> EXPORTERS = load("exporters", Exporter.class);
    private static final List<Contribution<Metric>> METRICS = load("metrics", Metric.class);

    private static final List<Contribution<Routing>> ROUTINGS = load("routings", Routing.class);

    private Extensions() {
    }

    /** The product's version, without the build's time stamp. */
    public static String version() {
        return Registry.INSTANCE.version().replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1");
    }

    public static List<Contribution<Generator>> generators(Stage stage) {
        return GENERATORS.stream().filter(generator -> generator.attribute("stage").equals(stage.keyword())).toList();
    }

    public static Optional<Contribution<Generator>> generator(Stage stage, String id) {
        return generators(stage).stream().filter(generator -> generator.id().equals(id)).findFirst();
    }

    /** The one that a city's short form means, as in {@code terrain "a.tif"}. */
    public static Optional<Contribution<Generator>> defaultGenerator(Stage stage) {
        return generators(stage).stream().filter(each -> Boolean.parseBoolean(each.attribute("default"))).findFirst();
    }

    static List<Contribution<Object>> importers() {
        return IMPORTERS;
    }

    public static List<Contribution<Exporter>> exporters() {
        return EXPORTERS;
    }

    /** The exporters that run when the user names no format. */
    public static List<Contribution<Exporter>> defaultExporters() {
        return EXPORTERS.stream().filter(exporter -> Boolean.parseBoolean(exporter.attribute("default"))).toList();
    }

    public static List<Contribution<Routing>> routings() {
        return ROUTINGS;
    }

    public static List<Diagnostic> validate(City city, Location location) {
        List<Diagnostic> diagnostics = new ArrayList<>();
        VALIDATORS.forEach(each -> each.run(validator -> diagnostics.addAll(validator.validate(city, location))));
        return diagnostics;
    }

    /** The figures of all metrics, merged by group. */
    public static Map<String, Map<String, Number>> measure(RoadLines roads) {
        Map<String, Map<String, Number>> groups = new LinkedHashMap<>();
        METRICS.forEach(each -> each.run(metric -> metric.measure(roads).forEach(
                (group, figures) -> groups.computeIfAbsent(group, key -> new LinkedHashMap<>()).putAll(figures))));
        return groups;
    }

    public static List<String> libraryNames() {
        return elements("libraries").stream().map(element -> element.attribute("id")).toList();
    }

    /** The source text of a rule library. */
    public static Optional<String> library(String name) {
        return elements("libraries").stream().filter(element -> name.equals(element.attribute("id"))).findFirst()
                .map(Extensions::libraryText);
    }

    private static String libraryText(Extension element) {
        String plugin = element.plugin();
        String path = element.attribute("path");
        URL entry = element.entry(path).orElseThrow(() -> new InputException("plugin-failed", Location.of(plugin),
                "it lacks its library file " + path + "; tell its authors"));
        try (InputStream in = entry.openStream()) {
            return InputFiles.text(in.readAllBytes(), Path.of(path));
        } catch (IOException e) {
            throw InputFiles.unreadable(Path.of(plugin, path), e);
        }
    }

    private static <T> List<Contribution<T>> load(String point, Class<T> type) {
        List<Contribution<T>> contributions = new ArrayList<>();
        elements(point).forEach(element -> contributions.add(new Contribution<>(element, type)));
        return List.copyOf(contributions);
    }

    private static List<Extension> elements(String point) {
        return Registry.INSTANCE.extensions("org.machinami.core." + point).stream()
                .sorted(Comparator.comparing(element -> element.attribute("id"))).toList();
    }
}
