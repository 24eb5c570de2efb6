package org.machinami.dsl.ui.editor;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.swt.custom.StyledText;
import org.machinami.dsl.ide.services.Colouring;

/** A margin that shows how often each rule fired. */
@NonNullByDefault({})
final class CountColumn extends LineNumberRulerColumn {
    private static final int THOUSANDS = 10_000;

    private Map<Integer, Integer> counts = Map.of();

    void show(Map<Integer, Integer> byLine, StyledText text) {
        counts = byLine;
        setBackground(text.getBackground());
        setForeground(RuleColours.colour(Colouring.Kind.RULE_NAME, text));
        getControl().setToolTipText(byLine.isEmpty() ? null
                : "How often the rule of this line fired in the city that is shown");
        if (updateNumberOfDigits()) {
            computeIndentations();
            layout(true);
        }
        redraw();
    }

    @Override
    protected int computeNumberOfDigits() {
        return counts.keySet().stream().mapToInt(line -> createDisplayString(line - 1).length()).max().orElse(0);
    }

    @Override
    protected String createDisplayString(int line) {
        Integer count = counts.get(line + 1);
        if (count == null) {
            return "";
        }
        return (count < THOUSANDS ? count : count / 1000 + "k") + "\u00d7";
    }
}
