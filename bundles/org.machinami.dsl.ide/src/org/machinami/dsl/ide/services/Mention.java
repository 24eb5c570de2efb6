package org.machinami.dsl.ide.services;

import java.util.List;
import java.util.Optional;

/**
 * A name in a text, and what it means there.
 *
 * @param declarations the first, and then those that restate it; none for a word of the language or of a plugin
 * @param signature one line of code that sums it up
 */
public record Mention(TextPlace place, String name, Colouring.Kind kind, List<TextPlace> declarations, String signature,
        String documentation) {
    /** The one in force; from a restatement, the one that it replaces. */
    public Optional<TextPlace> definition() {
        int own = declarations.indexOf(place);
        if (declarations.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(declarations.get(own < 0 ? declarations.size() - 1 : Math.max(0, own - 1)));
    }

    public boolean meansTheSame(Mention other) {
        return declarations.isEmpty() ? other.declarations.isEmpty() && name.equals(other.name) && kind == other.kind
                : !other.declarations.isEmpty() && declarations.get(0).equals(other.declarations.get(0));
    }
}
