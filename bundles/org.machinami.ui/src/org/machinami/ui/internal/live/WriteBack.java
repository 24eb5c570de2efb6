package org.machinami.ui.internal.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

import org.machinami.dsl.ide.internal.Analysis;
import org.machinami.dsl.ide.internal.TextChange;
import org.machinami.dsl.internal.Knob;
import org.machinami.dsl.ui.internal.RuleEditor;
import org.machinami.dsl.ui.internal.RuleFiles;
import org.machinami.ui.internal.Actions;

/** Turns the settings of the sliders into source. */
final class WriteBack {
    private WriteBack() {
    }

    /** A value that the file gives is replaced; any other gets an override, after the imports. */
    static void run(RuleEditor editor, Map<String, String> settings) {
        Analysis analysis = editor.analysis();
        if (analysis.hasErrors() || !editor.validateEditorInputState()) {
            Actions.say("Nothing was written. Correct the errors in " + editor.getTitle() + " first.");
            return;
        }
        String text = analysis.text();
        String end = TextChange.lineEnd(text);
        List<TextChange> changes = new ArrayList<>();
        StringBuilder overrides = new StringBuilder();
        for (Knob knob : analysis.program().knobs()) {
            boolean isOwn = knob.formula().file().equals(analysis.file().toString());
            // No override can name a parameter that another hides.
            String value = isOwn || !knob.name().contains(".") ? settings.remove(knob.name()) : null;
            if (value != null && isOwn) {
                changes.add(new TextChange(knob.formula().offset(), knob.formula().length(), value));
            } else if (value != null) {
                overrides.append(end).append("override ").append(knob.name()).append(" = ").append(value);
            }
        }
        Optional<Integer> after = Pattern.compile("(?m)^\\h*import\\b\\V*").matcher(text).results()
                .map(line -> line.end()).reduce((earlier, later) -> later);
        if (!overrides.isEmpty()) {
            changes.add(new TextChange(after.orElse(text.length()), 0, end + overrides));
        }
        RuleFiles.apply(editor.viewer().getDocument(), changes);
    }
}
