package org.machinami.lsystem;

/**
 * A letter of a grammar's alphabet. Role and tag mean nothing to the engine; they are for the environment.
 *
 * @param role the keyword that declared it
 * @param tag what follows the colon in its declaration, or empty
 */
public record Symbol(String name, String role, String tag, SourcePosition position) {
}
