package org.machinami.core;

import java.util.List;

/**
 * Makes one stage of a city. Contributed through {@code org.machinami.core.generators}. One instance serves all runs,
 * several at once, so it keeps no state.
 */
public interface Generator {
    /** In the order that arguments without a name fill them. */
    List<Parameter<?>> parameters();

    /** What grammars that this generator runs may sense and declare. */
    default Vocabulary vocabulary() {
        return Vocabulary.EMPTY;
    }

    /**
     * Adds its part to the context's city. The same arguments and seed must give the same result.
     *
     * @throws InputException if the user's input allows no result
     */
    void generate(GenerationContext context);
}
