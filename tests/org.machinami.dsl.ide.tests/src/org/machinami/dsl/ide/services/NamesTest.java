package org.machinami.dsl.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.InputException;

class NamesTest {
    private static final Path BASE = Path.of("base.city");
    private static final Path TOWN = Path.of("town.city");
    private static final Map<Path, String> FILES = Map.of(BASE, """
            /** How far. */
            param reach = 5 m
            param other = 2
            fn twice(reach: length) = 2 * reach
            grammar Base {
              symbol Bud(n)
              let w = reach / 1 m
              axiom Bud(1)
              grow: Bud(n) -> Bud(n + 1) : w + sum(n for n in 1 .. n)
            }
            """, TOWN, """
            import "base.city"
            import std.terrain
            override reach = 7 m
            grammar Mine extends Base {
              let w = boost + reach / cellSize
              grow: Bud(k) -> Bud(k) Bud(w)
            }
            """);

    private static References at(Path file, String context) {
        Analysis analysis = Analysis.of(file, FILES);
        return new References(analysis, analysis.mentionAt(analysis.text().indexOf(context)).orElseThrow(),
                FILES.keySet());
    }

    @ParameterizedTest
    @CsvSource({"base.city, reach = 5, 4", "base.city, 'reach: length', 2", "town.city, w = boost, 4",
            "town.city, Bud(w), 7", "town.city, grow:, 2", "town.city, Base {, 2", "base.city, n for, 2",
            "base.city, n + 1, 3"})
    void aNameIsFoundWhereverItMeansTheSame(Path file, String context, int count) {
        assertEquals(count, at(file, context).places().size());
    }

    @Test
    void aRenamingReachesImportersAndSparesNamesakes() {
        Map<String, String> renamed = new TreeMap<>();
        References references = at(BASE, "reach = 5");
        references.rename("距離").forEach((file, changes) -> renamed.put(file.getFileName().toString(),
                TextChange.apply(references.text(file), changes)));
        assertEquals(Map.of("base.city", FILES.getOrDefault(BASE, "").replace("param reach", "param 距離")
                .replace("= reach", "= 距離"), "town.city", FILES.getOrDefault(TOWN, "").replace("reach", "距離")),
                renamed);
    }

    @ParameterizedTest
    @CsvSource({"reach = 7, other, already means", "reach = 7, cellSize, already means",
            "reach = 7, axiom, cannot be a name", "reach = 7, a b, cannot be a name",
            "boost, lift, belongs to a library", "cellSize, a, no name that"})
    void aRenamingThatWouldChangeAMeaningIsRefused(String context, String name, String words) {
        String message = assertThrows(InputException.class, () -> at(TOWN, context).rename(name)).getMessage();
        assertTrue(message.contains(words), message);
    }

    @Test
    void aLibraryNameLeadsToItsDeclarationAndShowsItsType() throws IOException {
        Analysis analysis = Analysis.of(TOWN, FILES);
        TextPlace place = analysis.mentionAt(analysis.text().indexOf("boost")).orElseThrow().definition().orElseThrow();
        assertTrue(Files.readString(place.file()).startsWith("param boost", place.offset() - "param ".length()));
        Mention reach = analysis.mentionAt(analysis.text().indexOf("reach /")).orElseThrow();
        assertEquals(List.of("param reach = 5 m  // length", "How far."),
                List.of(reach.signature(), reach.documentation()));
    }

    @Test
    void theOutlineListsMembersInOrder() {
        assertEquals("param reach, param other, fn twice, grammar Base, symbol Bud, let w, rule grow",
                Part.outline(Analysis.of(BASE, FILES)).stream().flatMap(Part::flat)
                        .map(part -> part.keyword() + " " + part.name()).collect(Collectors.joining(", ")));
    }

    @Test
    void everyServiceSurvivesEveryHalfTypedText() {
        String whole = FILES.getOrDefault(TOWN, "")
                + "buildings T {\n| type | roof |\n| a | hipped 2 |\n}\ncity C { terrain flat(size = 1 km) pin road "
                + "(0, 0) (9 m, 0) { class = access } }";
        for (int end = 0; end <= whole.length(); end++) {
            Analysis analysis = new Analysis(TOWN, whole.substring(0, end), FILES);
            int reached = 0;
            for (Colouring.Span span : analysis.colours()) {
                assertTrue(span.offset() >= reached, analysis.text());
                reached = span.offset() + span.length();
            }
            assertTrue(Part.folds(analysis).size() <= 3 && reached <= end);
            analysis.diagnostics().forEach(fault -> QuickFixes.of(analysis, fault)
                    .forEach(fix -> assertNotEquals(analysis.text(),
                    TextChange.apply(analysis.text(), List.of(fix.change())))));
        }
    }

    @Test
    void pathsAndTemplatesAreProposed(@TempDir Path folder) throws IOException {
        Files.createFile(Files.createDirectory(folder.resolve("dem")).resolve("valley.tif"));
        String path = "city C { terrain \"dem/va";
        assertEquals(List.of(new Completions.Completion(path.length() - 2, "valley.tif\"", "valley.tif", "")),
                Completions.at(folder.resolve("a.city"), path, path.length(), Map.of()));
        List<Completions.Completion> templates = Completions.at(TOWN, "gra", 3, Map.of()).stream()
                .filter(Completions.Completion::isTemplate).toList();
        assertEquals(List.of(), new Analysis(TOWN, templates.get(0).filled(), Map.of()).diagnostics());
    }
}
