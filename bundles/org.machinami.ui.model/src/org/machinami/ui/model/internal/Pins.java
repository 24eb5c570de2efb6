package org.machinami.ui.model.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Part;
import org.machinami.dsl.ide.services.TextChange;
import org.machinami.dsl.ui.editor.OpenRules;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.ui.live.WriteBack;

/** Writes edits into the rule file that a model came from. */
final class Pins {
    private Pins() {
    }

    /** The first that has a city of this name: beside the model, one folder up, or anywhere in the workspace. */
    static Optional<Path> rulesOf(Path model, String city) {
        Stream<Path> near = Stream.of(model.resolveSibling("."), model.resolveSibling(".."))
                .flatMap(folder -> Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .map(File::toPath).sorted());
        return Stream.concat(near, RuleFiles.all().stream()).filter(RuleFiles::isRules).map(Sources::identity)
                .filter(file -> {
            try {
                return declaration(Analysis.of(file, OpenRules.texts())).filter(part -> part.name().equals(city))
                        .isPresent();
            } catch (InputException unreadable) {
                return false;
            }
        }).findFirst();
    }

    private static Optional<Part> declaration(Analysis analysis) {
        return Part.outline(analysis).stream().filter(part -> part.keyword().equals("city")).findFirst();
    }

    /**
     * At the end of the city, with the seed that the edits were made on. False if the file has errors or cannot be
     * changed.
     */
    static boolean write(RuleEditor editor, List<String> lines, long seed) {
        Optional.of(editor.analysis()).filter(before -> !before.hasErrors())
                .flatMap(before -> WriteBack.seed(before, seed)).ifPresent(editor::apply);
        Analysis analysis = editor.analysis();
        Optional<Part> city = declaration(analysis).filter(found -> !analysis.hasErrors()
                && editor.validateEditorInputState());
        city.ifPresent(found -> {
            String end = TextChange.lineEnd(analysis.text());
            int brace = found.whole().offset() + found.whole().length() - 1;
            int start = analysis.text().substring(0, brace).stripTrailing().length();
            String added = lines.stream().map(line -> end + "  " + line).collect(Collectors.joining());
            editor.apply(new TextChange(start, brace - start, added + end));
            editor.selectAndReveal(start + end.length(), added.length() - end.length());
        });
        return city.isPresent();
    }
}
