package org.machinami.dsl.compiler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.machinami.core.Diagnostic;

/** Finds the bracket behind a syntax error: the parser itself stumbles only later, often many lines on. */
final class Brackets {
    private static final String OPENERS = "([{";
    private static final String CLOSERS = ")]}";

    private Brackets() {
    }

    /** The innermost bracket that is open at an offset and is never closed, or a stray closer at that offset. */
    static Optional<Diagnostic> unmatched(INode root, int offset, SourceFile file) {
        List<ILeafNode> open = new ArrayList<>();
        List<ILeafNode> unclosed = new ArrayList<>();
        for (ILeafNode leaf : root.getLeafNodes()) {
            if (leaf.getLength() > 1 && leaf.getSyntaxErrorMessage() != null && leaf.getGrammarElement() == null
                    && leaf.getText().matches("(?s)(\"|/\\*).*")) {
                // An unfinished text or comment has swallowed brackets, and is the fault itself.
                return Optional.empty();
            }
            int closer = leaf.getLength() == 1 ? CLOSERS.indexOf(leaf.getText()) : -1;
            if (leaf.getLength() == 1 && OPENERS.contains(leaf.getText())) {
                open.add(leaf);
            } else if (closer >= 0) {
                int partner = open.size() - 1;
                while (partner >= 0 && OPENERS.indexOf(open.get(partner).getText()) != closer) {
                    partner--;
                }
                if (partner >= 0) {
                    unclosed.addAll(open.subList(partner + 1, open.size()));
                    open.subList(partner, open.size()).clear();
                } else if (leaf.getOffset() == offset) {
                    return Optional.of(Diagnostic.error("unbalanced-bracket", file.at(leaf), "this '" + leaf.getText()
                            + "' closes nothing; remove it, or add a '" + OPENERS.charAt(closer) + "'"));
                }
            }
        }
        unclosed.addAll(open);
        return unclosed.stream().filter(leaf -> leaf.getOffset() < offset)
                .max(Comparator.comparingInt(ILeafNode::getOffset))
                .map(leaf -> Diagnostic.error("unbalanced-bracket", file.at(leaf), "this '" + leaf.getText()
                        + "' is never closed; add a '" + CLOSERS.charAt(OPENERS.indexOf(leaf.getText())) + "'"));
    }
}
