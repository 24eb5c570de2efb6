package org.machinami.dsl.compiler;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.machinami.core.Generator;
import org.machinami.core.TableLayout;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;

/** What all installed generators add to the language, with the step counter of the engine itself. */
public final class Words {
    public static final String REPEAT = "x";
    /** The parts of an automaton: for a new block, and for each year after. */
    public static final List<String> PHASES = List.of("born", "yearly");

    private Words() {
    }

    private static Stream<Vocabulary> vocabularies() {
        return Stages.all().stream().flatMap(stage -> Extensions.generators(stage).stream())
                .sorted(Comparator.comparing(generator -> !generator.isBuiltIn()))
                .map(generator -> generator.call(Generator::vocabulary));
    }

    public static Map<String, Vocabulary.Word> sensors() {
        return byName(Stream.concat(Stream.of(new Vocabulary.Word(LSystem.GENERATION, ValueType.NUMBER,
                "The number of the rewriting step, from 1; it is 0 in the axiom.")),
                vocabularies().flatMap(vocabulary -> vocabulary.sensors().stream())));
    }

    public static Map<String, Vocabulary.Word> properties() {
        return byName(vocabularies().flatMap(vocabulary -> vocabulary.properties().stream()));
    }

    public static Map<String, Vocabulary.Word> groups() {
        return byName(vocabularies().flatMap(vocabulary -> vocabulary.blocks().groups().stream()));
    }

    public static Map<String, Vocabulary.Word> members() {
        return byName(vocabularies().flatMap(vocabulary -> vocabulary.blocks().members().stream()));
    }

    public static Map<String, Vocabulary.Word> states() {
        return byName(vocabularies().flatMap(vocabulary -> vocabulary.blocks().states().stream()));
    }

    /** What the tables of a stage hold, if it has any. */
    public static Optional<TableLayout> layout(String stage) {
        return Stages.all().stream().filter(each -> each.id().equals(stage))
                .flatMap(each -> Extensions.generators(each).stream())
                .flatMap(generator -> generator.call(Generator::parameters).stream())
                .flatMap(parameter -> parameter.layout().stream()).findFirst();
    }

    public static List<String> classes() {
        return vocabularies().flatMap(vocabulary -> vocabulary.classes().stream()).distinct().toList();
    }

    private static Map<String, Vocabulary.Word> byName(Stream<Vocabulary.Word> words) {
        Map<String, Vocabulary.Word> named = new TreeMap<>();
        words.forEach(word -> named.putIfAbsent(word.name(), word));
        return named;
    }
}
