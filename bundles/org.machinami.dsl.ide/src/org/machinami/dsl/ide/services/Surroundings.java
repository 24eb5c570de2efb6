package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.ValueType;
import org.machinami.dsl.compiler.Namespace;
import org.machinami.dsl.compiler.Program;
import org.machinami.dsl.compiler.Resolver;
import org.machinami.dsl.compiler.RuleSets;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.compiler.Words;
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
    private final Map<String, ValueType> types = new HashMap<>();
    /** The top-level declaration that holds the offset. An unfinished one ends early, so it is the last to begin. */
    private final @Nullable Declaration enclosing;

    Surroundings(Path file, String text, int offset, Map<Path, String> unsaved) {
        this.offset = offset;
        sources = new Sources(file, text, unsaved);
        // The line that is being typed seldom parses. Failing the rest too, the imports still have their types.
        String without = text.substring(0, text.lastIndexOf('\n', offset - 1) + 1) + text.substring(offset)
                .replaceFirst("\\V*", "");
        for (String variant : List.of(without, sources.root().ast().getImports().stream()
                .map(line -> NodeModelUtils.getTokenText(NodeModelUtils.getNode(line)))
                .collect(Collectors.joining("\n")))) {
            if (types.isEmpty()) {
                new Program(file, variant, unsaved).sources().types()
                        .forEach((declaration, type) -> types.put(Resolver.nameOf(declaration), type));
            }
        }
        namespace = new Namespace(sources);
        enclosing = lastBegun(sources.root().ast().getDeclarations());
    }

    /** With the type of its name, if that is known. */
    Offer typed(Offer offer) {
        ValueType type = types.get(offer.name());
        return type == null ? offer : new Offer(offer.name(), offer.label().replaceFirst("( - .*)?$",
                " : " + type + "$1"), offer.documentation());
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
            owner.eAllContents().forEachRemaining(part -> {
                if (part instanceof Formal || part instanceof ForRange) {
                    names.add(Resolver.nameOf(part));
                }
            });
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
