package org.machinami.lsystem.engine;

/** A slot for one number. Two variables are the same only if they are one object. */
public final class Variable {
}
