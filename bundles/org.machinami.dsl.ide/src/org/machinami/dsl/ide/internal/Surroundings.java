package org.machinami.dsl.ide.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.dsl.internal.Namespace;
import org.machinami.dsl.internal.RuleSets;
import org.machinami.dsl.internal.Sources;
import org.machinami.dsl.internal.Words;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.ForRange;
import org.machinami.dsl.syntax.ast.Formal;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.StageDecl;

/** The declarations around an offset, as far as an unfinished text shows them. */
final class Surroundings {
    /** A bar between cells, and not half of an "or". */
    private static final String BAR = "(?<!\\|)\\|(?!\\|)";

    private final Sources sources;
    private final Namespace namespace;
    private final int offset;
    /** The top-level declaration that holds the offset. An unfinished one ends early, so it is the last to begin. */
    private final @Nullable Declaration enclosing;

    Surroundings(Path file, String text, int offset) {
        this.offset = offset;
        sources = new Sources(file, text);
        namespace = new Namespace(sources);
        enclosing = lastBegun(sources.root().ast().getDeclarations());
    }

    List<Declaration> declarations() {
        return namespace.declarations(sources.root());
    }

    List<Declaration> imported() {
        return declarations().stream().filter(each -> sources.fileOf(each) != sources.root()).toList();
    }

    /** The enclosing grammar and those that it extends, nearest first. */
    List<RuleSetDecl> grammars() {
        List<RuleSetDecl> lineage = enclosing instanceof RuleSetDecl grammar ? namespace.lineage(grammar)
                : new ArrayList<>();
        Collections.reverse(lineage);
        return lineage;
    }

    /** That of the enclosing rule set, or empty. */
    String kind() {
        return enclosing instanceof RuleSetDecl rules ? RuleSets.kind(rules) : "";
    }

    /**
     * In a table's heading or in a cell of words: what may be written there. Read from the text, which may not parse.
     */
    Optional<List<Offer>> cellWords() {
        List<String> lines = List.of(sources.root().text().substring(0, offset).split("\\R", -1));
        String line = lines.get(lines.size() - 1).strip();
        return Words.layout(kind()).filter(layout -> line.startsWith("|")).flatMap(layout -> {
            int cell = line.split(BAR, -1).length - 1;
            List<String> headings = lines.stream().map(each -> Arrays.stream(each.split(BAR)).map(String::strip)
                    .toList())
                    .filter(cells -> cells.size() > 1 && cells.get(1).equals(layout.key()))
                    .reduce((earlier, later) -> later).orElse(List.of());
            if (cell == 1) {
                return Optional.of(Stream.concat(Stream.of(Offer.plain(layout.key())),
                        layout.keys().stream().map(Offer::of)).toList());
            } else if (line.split(BAR)[1].strip().equals(layout.key())) {
                return Optional.of(layout.columns().stream()
                        .map(column -> new Offer(column.name(), column.name(), column.description())).toList());
            }
            return layout.column(cell < headings.size() ? headings.get(cell) : "")
                    .filter(column -> !column.words().isEmpty())
                    .map(column -> column.words().stream().map(Offer::plain).toList());
        });
    }

    boolean inFixedFormula() {
        return enclosing instanceof ParamDecl || enclosing instanceof CityDecl;
    }

    @Nullable StageDecl stage() {
        return enclosing instanceof CityDecl city ? lastBegun(city.getStages()) : null;
    }

    /** The arguments and counters of the enclosing function, rule or symbol. */
    List<String> locals() {
        EObject owner = enclosing;
        if (owner instanceof RuleSetDecl grammar) {
            owner = lastBegun(grammar.eContents());
        }
        List<String> names = new ArrayList<>();
        if (owner != null) {
            owner.eAllContents().forEachRemaining(part -> names.add(part instanceof Formal formal ? formal.getName()
                    : part instanceof ForRange range ? range.getName() : ""));
        }
        names.removeIf(name -> Objects.toString(name, "").isEmpty());
        return names;
    }

    private <T extends EObject> @Nullable T lastBegun(List<T> nodes) {
        @Nullable T last = null;
        int lastStart = -1;
        for (T node : nodes) {
            int start = NodeModelUtils.getNode(node).getOffset();
            if (start < offset && start > lastStart) {
                last = node;
                lastStart = start;
            }
        }
        return last;
    }
}
