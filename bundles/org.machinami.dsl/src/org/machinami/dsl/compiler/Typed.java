package org.machinami.dsl.compiler;

import org.machinami.core.ValueType;
import org.machinami.lsystem.engine.Expr;

/**
 * A checked formula.
 *
 * @param isZero whether it is a bare 0, which needs no unit
 */
record Typed(Expr expr, ValueType type, boolean isZero) {
    Typed(Expr expr, ValueType type) {
        this(expr, type, false);
    }

    static Typed constant(double value, ValueType type) {
        return new Typed(new Expr.Constant(value), type);
    }

    boolean fits(ValueType wanted) {
        return type.equals(wanted) || isZero && !wanted.isTruth();
    }

    /** A type with its article, for messages. */
    static String describe(ValueType type) {
        if (type.isTruth()) {
            return "a condition (true or false)";
        }
        if (type.equals(ValueType.NUMBER)) {
            return "a plain number";
        }
        if (ValueType.named().containsValue(type)) {
            return (type.toString().startsWith("a") ? "an " : "a ") + type;
        }
        return "a quantity in " + type;
    }
}
