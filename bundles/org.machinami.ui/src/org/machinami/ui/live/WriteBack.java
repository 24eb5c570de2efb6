package org.machinami.ui.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

import org.machinami.core.Location;
import org.machinami.dsl.compiler.Knob;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Part;
import org.machinami.dsl.ide.services.TextChange;
import org.machinami.dsl.ui.editor.RuleEditor;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.ui.shared.Actions;

/** Turns the settings of the sliders into source. */
public final class WriteBack {
    private WriteBack() {
    }

    /** A value that the file gives is replaced; any other gets an override, after the imports. */
    static void run(RuleEditor editor, Map<String, String> settings, long seed) {
        Analysis analysis = editor.analysis();
        if (analysis.hasErrors() || !editor.validateEditorInputState()) {
            Actions.say("Nothing was written. Correct the errors in " + editor.getTitle() + " first.");
            return;
        }
        String text = analysis.text();
        String end = TextChange.lineEnd(text);
        List<TextChange> changes = new ArrayList<>();
        StringBuilder overrides = new StringBuilder();
        Map<Integer, String> arguments = new TreeMap<>();
        for (Knob knob : analysis.program().knobs()) {
            boolean isOwn = knob.formula().file().equals(analysis.file().toString());
            // No override can name a parameter that another hides.
            String value = isOwn || !knob.name().contains(".") ? settings.remove(knob.name()) : null;
            if (value != null && knob.isUnwritten()) {
                arguments.merge(knob.formula().offset(), knob.name().replaceFirst(".*\\.", "") + " = " + value,
                        (one, other) -> one + ", " + other);
            } else if (value != null && isOwn) {
                String old = text.substring(knob.formula().offset(), knob.formula().offset() + knob.formula().length());
                boolean isPlain = old.matches("-?[\\d.]+\\s*[\\w%]*|true|false") || old.contains("*/");
                changes.add(new TextChange(knob.formula().offset(), old.length(),
                        value + (isPlain ? "" : " /* was " + old + " */")));
            } else if (value != null) {
                overrides.append(end).append("override ").append(knob.name()).append(" = ").append(value);
            }
        }
        arguments.forEach((offset, added) -> changes.add(argument(analysis, offset, added)));
        Optional<Integer> after = Pattern.compile("(?m)^\\h*import\\b\\V*").matcher(text).results()
                .map(line -> line.end()).reduce((earlier, later) -> later);
        if (!overrides.isEmpty()) {
            changes.add(new TextChange(after.orElse(text.length()), 0, end + overrides));
        }
        seed(analysis, seed).ifPresent(changes::add);
        RuleFiles.apply(editor.viewer().getDocument(), changes);
    }

    /** Adds arguments to the stage whose line holds an offset. */
    private static TextChange argument(Analysis analysis, int offset, String added) {
        Location line = Part.outline(analysis).stream().flatMap(Part::flat)
                .filter(part -> part.keyword().equals("stage") && part.holds(offset)).findFirst().orElseThrow().whole();
        int end = line.offset() + line.length();
        String written = analysis.text().substring(line.offset(), end);
        if (written.endsWith(")")) {
            return new TextChange(end - 1, 0, (written.matches("(?s).*\\(\\s*\\)") ? "" : ", ") + added);
        }
        return new TextChange(end, 0, "(" + added + ")");
    }

    /** What makes a file state a seed. Empty if it has that one already, or no city of its own to state it in. */
    public static Optional<TextChange> seed(Analysis analysis, long seed) {
        Optional<Part> city = Part.outline(analysis).stream().filter(part -> part.keyword().equals("city")).findFirst();
        city.ifPresent(found -> LiveCity.INSTANCE.dropSeed(analysis.file()));
        return city.filter(found -> analysis.program().seed() != seed).map(found -> found.parts().stream()
                .filter(part -> part.keyword().equals("setting")).findFirst()
                .map(line -> new TextChange(line.whole().offset(), line.whole().length(), "seed = " + seed))
                .orElseGet(() -> new TextChange(analysis.text().indexOf('{', found.label().offset()) + 1, 0,
                TextChange.lineEnd(analysis.text()) + "  seed = " + seed)));
    }
}
