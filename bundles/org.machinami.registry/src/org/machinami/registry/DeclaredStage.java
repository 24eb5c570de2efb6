package org.machinami.registry;

import java.util.Arrays;
import java.util.List;

import org.machinami.core.Stage;

/**
 * A step of the pipeline, as its plugin declares it.
 *
 * @param reads the names of the parts of the city that its result depends on
 * @param writes those of the parts that it changes
 * @param before the stage that must come after it; empty if it names none
 * @param reportedWith the stage under which the report lists its time; most often its own
 */
public record DeclaredStage(String id, String plugin, List<String> reads, List<String> writes, String before,
        String reportedWith, String description) {
    static DeclaredStage of(Extension entry) {
        String id = entry.attribute("id");
        String reportedWith = entry.attribute("reportedWith");
        return new DeclaredStage(id, entry.plugin(), words(entry.attribute("reads")), words(entry.attribute("writes")),
                entry.attribute("before"), reportedWith.isEmpty() ? id : reportedWith, entry.attribute("description"));
    }

    private static List<String> words(String text) {
        return Arrays.stream(text.split("[\\s,]+")).filter(word -> !word.isEmpty()).toList();
    }

    public boolean is(Stage stage) {
        return id.equals(stage.keyword());
    }

    public boolean isAmongFirstSix() {
        return Arrays.stream(Stage.values()).anyMatch(this::is);
    }

    /** Whether a generator comes from the stage's own makers, and so keeps to what the stage declares. */
    public boolean owns(Contribution<?> generator) {
        return generator.isBuiltIn() || generator.plugin().equals(plugin);
    }
}
