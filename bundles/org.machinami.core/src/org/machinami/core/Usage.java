package org.machinami.core;

import java.util.Set;

/**
 * A place in a rule set that holds a formula, and something that it senses there.
 *
 * @param owner a symbol's role, such as {@code link}; a row's key; or empty for a rule and a setting
 * @param slot the property, column or setting; empty for a rule
 * @param slots all that the owner fills
 * @param sensor empty when it is asked whether the slot itself means anything
 */
public record Usage(String owner, String slot, Set<String> slots, String sensor) {
}
