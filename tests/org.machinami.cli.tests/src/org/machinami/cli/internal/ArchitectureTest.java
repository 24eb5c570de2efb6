package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.machinami.text.InputFiles;

/** The rules between bundles, read from their manifests and sources. */
class ArchitectureTest {
    private static final String OURS = "org.machinami.";
    private static final Set<String> API = Set.of("core", "core.io", "dsl", "geometry", "lsystem", "model",
            "model.city", "testkit", "ui");
    private static final Map<String, Bundle> BUNDLES = files(Outcome.ROOT.resolve("bundles"), 1)
            .filter(folder -> Files.exists(folder.resolve(JarFile.MANIFEST_NAME))).map(Bundle::new)
            .collect(Collectors.toMap(Bundle::name, bundle -> bundle));

    private record Bundle(Path folder) {
        String name() {
            return folder.getFileName().toString();
        }

        /** Each with its directives. */
        List<String> clauses(String header) {
            return Pattern.compile("(?m)^" + header + ": (.*)")
                    .matcher(InputFiles.text(folder.resolve(JarFile.MANIFEST_NAME)).replace("\n ", "")).results()
                    .flatMap(line -> Pattern.compile("(?:[^,\"]|\"[^\"]*\")+").matcher(line.group(1)).results())
                    .map(clause -> clause.group().strip()).toList();
        }

        List<String> needs() {
            return Stream.of("Require-Bundle", "Import-Package").flatMap(header -> clauses(header).stream())
                    .map(clause -> clause.split(";")[0]).toList();
        }

        Stream<String> sources() {
            return files(folder.resolve("src"), 20).filter(file -> file.toString().endsWith(".java"))
                    .map(InputFiles::text);
        }

        boolean owns(String name) {
            return Stream.of("src", "src-gen")
                    .flatMap(root -> files(folder.resolve(root).resolve(name.replace('.', '/')), 1))
                    .anyMatch(file -> file.toString().endsWith(".java"));
        }
    }

    private static Stream<Path> files(Path folder, int depth) {
        try (Stream<Path> tree = Files.exists(folder) ? Files.walk(folder, depth) : Stream.empty()) {
            return tree.toList().stream();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Set<String> reach(Bundle bundle) {
        Set<String> reached = new TreeSet<>();
        for (Deque<String> due = new ArrayDeque<>(bundle.needs()); !due.isEmpty();) {
            String name = due.poll();
            if (reached.add(name) && BUNDLES.containsKey(name)) {
                due.addAll(BUNDLES.get(name).needs());
            }
        }
        return reached;
    }

    static Stream<Bundle> bundles() {
        return BUNDLES.values().stream();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void itIsInNoCycle(Bundle bundle) {
        assertFalse(reach(bundle).contains(bundle.name()));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void onlyTheWorkbenchSeesSwt(Bundle bundle) {
        assertEquals(bundle.name().matches(".*\\.ui\\b.*"),
                reach(bundle).stream().anyMatch(name -> name.matches("org\\.eclipse\\.(swt|ui|jface).*")));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void itUsesOnlyTheApiAndWhatIsSharedWithItByName(Bundle bundle) {
        List<String> exports = bundles().flatMap(each -> each.clauses("Export-Package").stream()).toList();
        assertEquals(List.of(), bundle.sources()
                .flatMap(source -> Pattern
                        .compile("(org\\.machinami(?:\\.[a-z]\\w*)+)\\.[A-Z]").matcher(source).results())
                .map(use -> use.group(1)).distinct()
                .filter(used -> !bundle.owns(used) && (used.contains(".internal") || exports.stream()
                        .noneMatch(export -> export.equals(used)
                                || export.startsWith(used + ";x-friends")
                                        && Arrays.asList(export.split("[\", ]")).contains(bundle.name()))))
                .toList());
    }

    @Test
    void theApiIsWhatTheManualSaysItIs() {
        assertEquals(API,
                bundles().flatMap(each -> each.clauses("Export-Package").stream())
                        .filter(export -> !export.contains(";x-")).map(export -> export.substring(OURS.length()))
                        .collect(Collectors.toSet()));
    }

    @Test
    void everyExtensionPointHasASchemaAndABuiltInEntry() {
        List<String> declarations = Stream
                .concat(bundles().map(Bundle::folder), Stream.of(Outcome.ROOT.resolve("examples")))
                .map(folder -> folder.resolve("plugin.xml")).filter(Files::exists).map(InputFiles::text).toList();
        for (String owner : List.of(OURS + "core", OURS + "ui")) {
            Path folder = BUNDLES.get(owner).folder();
            List<String> points = Pattern.compile("<extension-point id=\"(\\w+)\"")
                    .matcher(InputFiles.text(folder.resolve("plugin.xml"))).results().map(point -> point.group(1))
                    .toList();
            assertFalse(points.isEmpty());
            points.forEach(point -> assertTrue(
                    Files.exists(folder.resolve("schema/" + point + ".exsd"))
                            && declarations.stream().anyMatch(text -> text.contains("point=\"" + owner + "." + point)),
                    point));
        }
    }
}
