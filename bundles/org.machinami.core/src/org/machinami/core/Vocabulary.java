package org.machinami.core;

import java.util.List;

/**
 * The words that a generator adds to grammars.
 *
 * @param sensors variables and functions through which formulas see the surroundings
 * @param properties what a symbol's declaration may set
 * @param classes what may follow the colon in a symbol's declaration
 */
public record Vocabulary(List<Word> sensors, List<Word> properties, List<String> classes, BlockWords blocks) {
    /** A formula senses the painted layer of some name under this prefix and that name. */
    public static final String LAYER_PREFIX = "layer ";
    public static final Vocabulary EMPTY = new Vocabulary(List.of(), List.of(), List.of());

    /** For a generator that knows no blocks. */
    public Vocabulary(List<Word> sensors, List<Word> properties, List<String> classes) {
        this(sensors, properties, classes, new BlockWords(List.of(), List.of(), List.of()));
    }

    /**
     * The words for blocks.
     *
     * @param groups what may follow {@code for b in}; their types mean nothing
     * @param members what may follow {@code b.}
     * @param states what an automaton may set
     */
    public record BlockWords(List<Word> groups, List<Word> members, List<Word> states) {
    }

    /** A name with its type and, for a function, its arguments. */
    public record Word(String name, List<Argument> arguments, ValueType type, String description) {
        public Word(String name, ValueType type, String description) {
            this(name, List.of(), type, description);
        }
    }

    /** One argument of a function. */
    public record Argument(String name, ValueType type) {
    }
}
