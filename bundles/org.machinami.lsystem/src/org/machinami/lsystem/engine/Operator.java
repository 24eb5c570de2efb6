package org.machinami.lsystem.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A function of one or two numbers, which gives the same bits on every platform. */
public enum Operator {
    ADD("+", (a, b) -> a + b),
    SUBTRACT("-", (a, b) -> a - b),
    MULTIPLY("*", (a, b) -> a * b),
    DIVIDE("/", (a, b) -> a / b),
    POWER("^", StrictMath::pow),
    LESS("<", (a, b) -> a < b ? 1 : 0),
    AT_MOST("<=", (a, b) -> a <= b ? 1 : 0),
    GREATER(">", (a, b) -> a > b ? 1 : 0),
    AT_LEAST(">=", (a, b) -> a >= b ? 1 : 0),
    EQUAL("==", (a, b) -> a == b ? 1 : 0),
    UNEQUAL("!=", (a, b) -> a != b ? 1 : 0),
    MIN("min", Math::min),
    MAX("max", Math::max),
    MOD("mod", (a, b) -> a - b * Math.floor(a / b)),
    ATAN2("atan2", StrictMath::atan2),
    HYPOT("hypot", (a, b) -> Math.sqrt(a * a + b * b)),
    ABS("abs", (a, b) -> Math.abs(a)),
    SIGN("sign", (a, b) -> Math.signum(a)),
    SQRT("sqrt", (a, b) -> Math.sqrt(a));

    private final String spelling;
    private final DoubleBinaryOperator function;

    Operator(String spelling, DoubleBinaryOperator function) {
        this.spelling = spelling;
        this.function = function;
    }

    public static Operator spelt(String spelling) {
        return Arrays.stream(values()).filter(operator -> operator.spelling.equals(spelling)).findFirst().orElseThrow();
    }

    /** A function of one number ignores the second. */
    DoubleBinaryOperator function() {
        return function;
    }

    /** The operation with its values, for an error message. */
    String show(int arity, double a, double b) {
        if (!Character.isLetter(spelling.charAt(0))) {
            return show(a) + " " + spelling + " " + show(b);
        }
        return spelling + "(" + show(a) + (arity == 1 ? "" : ", " + show(b)) + ")";
    }

    static String show(double value) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}
