package org.machinami.dsl.ide.services;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Location;
import org.machinami.dsl.compiler.Resolver;
import org.machinami.dsl.compiler.RuleSets;
import org.machinami.dsl.compiler.Sources;
import org.machinami.dsl.compiler.Words;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.PhaseDecl;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.StageDecl;
import org.machinami.dsl.syntax.ast.TableRow;

/**
 * An entry of a file's outline.
 *
 * @param keyword what declares it, or "rule" or "row"
 */
public record Part(String name, String keyword, Location whole, Location label, List<Part> parts) {
    /** The declarations, each with its symbols, formulas, rules, rows or stages. */
    public static List<Part> outline(Analysis analysis) {
        return within(analysis.program().sources(), analysis.source().ast());
    }

    private static List<Part> within(Sources sources, EObject owner) {
        List<Part> parts = new ArrayList<>();
        for (EObject node : owner.eContents()) {
            String name = node instanceof TableRow row ? Mentions.key(row) : Resolver.nameOf(node);
            boolean isHeading = node instanceof TableRow && Words.layout(RuleSets.kind((RuleSetDecl) owner))
                    .filter(layout -> layout.key().equals(name)).isPresent();
            if (!name.isEmpty() && !isHeading) {
                String keyword = keywordOf(node);
                parts.add(new Part(name, keyword, sources.at(node), node instanceof TableRow row
                        ? sources.at(row.getCells().get(0)) : sources.at(node, "name"), node instanceof RuleSetDecl
                        || node instanceof CityDecl ? within(sources, node) : List.of()));
            }
        }
        parts.sort(Comparator.comparingInt(part -> part.whole.offset()));
        return parts;
    }

    private static String keywordOf(EObject node) {
        if (node instanceof RuleDecl) {
            return "rule";
        } else if (node instanceof TableRow) {
            return "row";
        } else if (node instanceof PropertyDecl || node instanceof StageDecl line && line.getValue() != null) {
            return "setting";
        } else if (node instanceof StageDecl || node instanceof PhaseDecl) {
            return "stage";
        }
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(node)).replaceFirst("(?s)\\W.*", "");
    }

    /** It and all within it. */
    public Stream<Part> flat() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Part::flat));
    }

    public boolean holds(int offset) {
        return whole.offset() <= offset && offset <= whole.offset() + whole.length();
    }

    /** The parts and comments of several lines. */
    public static List<Location> folds(Analysis analysis) {
        INode root = NodeModelUtils.getNode(analysis.source().ast());
        List<Location> folds = new ArrayList<>(outline(analysis).stream().flatMap(Part::flat).map(Part::whole)
                .toList());
        if (root != null) {
            root.getRootNode().getLeafNodes().forEach(leaf -> {
                if (leaf.isHidden() && leaf.getText().startsWith("/*")) {
                    folds.add(analysis.source().at(leaf.getOffset(), leaf.getLength()));
                }
            });
        }
        folds.removeIf(fold -> analysis.text().substring(fold.offset(), fold.offset() + fold.length()).lines()
                .count() < 2);
        return folds;
    }
}
