package org.machinami.lsystem.engine;

import java.util.List;

import org.machinami.lsystem.Sensor;
import org.machinami.lsystem.SourcePosition;

/** A formula whose names are resolved and whose types are checked. True is 1 and false is 0. */
public sealed interface Expr {
    /** A number in base units. */
    record Constant(double value) implements Expr {
    }

    /** The argument of a function or a module, or the counter of a fold. */
    record Read(Variable variable) implements Expr {
    }

    /** Arithmetic, comparison or a built-in function. */
    record Apply(Operator operator, List<Expr> operands, SourcePosition position) implements Expr {
    }

    /** A pure function that a plugin contributes. */
    record Invoke(String name, Sensor body, List<Expr> arguments, SourcePosition position) implements Expr {
    }

    /** Only the chosen branch is evaluated. */
    record Choice(Expr condition, Expr whenTrue, Expr whenFalse) implements Expr {
    }

    /** The use of a parameter, a named formula or a function. */
    record Call(Definition definition, List<Expr> arguments) implements Expr {
    }

    /** A question to the engine or the environment. */
    record Sense(String sensor, List<Expr> arguments, SourcePosition position) implements Expr {
    }

    /** Combines the body's values while the counter runs from one bound to the other in steps of 1. */
    record Fold(Aggregate aggregate, Variable counter, Expr from, Expr to, Expr body, SourcePosition position)
            implements Expr {
    }

    /** Combines the body's values while the variable runs over the items of a group. */
    record Each(Aggregate aggregate, Variable item, Sense group, Expr body, SourcePosition position) implements Expr {
    }
}
