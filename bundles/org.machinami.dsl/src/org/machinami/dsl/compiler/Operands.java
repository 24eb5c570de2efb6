package org.machinami.dsl.compiler;

import java.util.List;
import java.util.stream.IntStream;

import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.dsl.syntax.ast.Expression;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.LSystem;
import org.machinami.lsystem.engine.Operator;
import org.machinami.lsystem.engine.Variable;

/** The checked operands of one operator or built-in function, with the type rules that they must meet. */
final class Operands {
    private final Sources sources;
    private final Location location;
    private final List<Expression> written;
    private final List<Typed> values;

    Operands(Sources sources, Location location, List<Expression> written, List<Typed> values) {
        this.sources = sources;
        this.location = location;
        this.written = written;
        this.values = values;
    }

    /** Rejects a value of the wrong type, and says how to put it right. */
    static Expr require(Sources sources, Expression written, Typed value, ValueType wanted) {
        if (value.fits(wanted)) {
            return value.expr();
        }
        String remedy = "check the units";
        if (wanted.isTruth()) {
            remedy = "compare it with something, as in 'x > 0'";
        } else if (value.type().isTruth()) {
            remedy = "choose a value with 'if ... then ... else ...'";
        } else if (value.type().equals(ValueType.NUMBER)) {
            remedy = Unit.all().stream().filter(unit -> unit.type().equals(wanted)).findFirst()
                    .map(unit -> "give it a unit, such as '" + unit.symbol() + "'").orElse(remedy);
        }
        throw sources.reject("wrong-type", sources.at(written), "this is " + Typed.describe(value.type()) + ", but "
                + Typed.describe(wanted) + " is needed here; " + remedy);
    }

    Typed binary(String operator) {
        return switch (operator) {
            case "&&" -> truth(new Expr.Choice(as(0, ValueType.BOOL), as(1, ValueType.BOOL), new Expr.Constant(0)));
            case "||" -> truth(new Expr.Choice(as(0, ValueType.BOOL), new Expr.Constant(1), as(1, ValueType.BOOL)));
            case "+", "-" -> apply(operator, quantity(common(2)));
            case "*" -> apply(operator, quantity(0).times(quantity(1)));
            case "/" -> apply(operator, quantity(0).times(quantity(1).power(-1)));
            case "^" -> apply(operator, powerType());
            case "==", "!=" -> compare(operator, common(2));
            default -> compare(operator, quantity(common(2)));
        };
    }

    Typed unary(String operator) {
        if (operator.equals("!")) {
            return truth(of(Operator.EQUAL, as(0, ValueType.BOOL), new Expr.Constant(0)));
        }
        return new Typed(of(Operator.SUBTRACT, new Expr.Constant(0), expr(0)), quantity(0), values.get(0).isZero());
    }

    /** The two branches of an "if". */
    Typed choice(Expr condition) {
        return new Typed(new Expr.Choice(condition, expr(0), expr(1)), common(2));
    }

    Typed builtin(Builtin builtin) {
        String name = builtin.spelling();
        return switch (builtin) {
            case PI -> Typed.constant(Math.PI, ValueType.NUMBER);
            case ABS, MIN, MAX, MOD, HYPOT -> apply(name, quantity(common(values.size())));
            case SIGN -> convert(name, quantity(0), ValueType.NUMBER);
            case ATAN2 -> convert(name, quantity(common(2)), ValueType.ANGLE);
            case SQRT -> apply(name, rootType());
            case CLAMP -> new Typed(of(Operator.MIN, of(Operator.MAX, expr(0), expr(1)), expr(2)), quantity(common(3)));
            case LERP -> new Typed(lerp(), quantity(common(2)));
            case RANDOM -> new Typed(new Expr.Sense(LSystem.RANDOM, List.of(expr(0), expr(1)), location),
                    quantity(common(2)));
        };
    }

    /** As a function, so that each operand is evaluated once. */
    private Expr lerp() {
        List<Variable> variables = List.of(new Variable(), new Variable(), new Variable());
        Expr from = new Expr.Read(variables.get(0));
        Expr way = of(Operator.SUBTRACT, new Expr.Read(variables.get(1)), from);
        Expr body = of(Operator.ADD, from, of(Operator.MULTIPLY, way, new Expr.Read(variables.get(2))));
        return new Expr.Call(new Definition(variables, body), List.of(expr(0), expr(1), as(2, ValueType.NUMBER)));
    }

    private ValueType powerType() {
        Expr exponent = as(1, ValueType.NUMBER);
        if (quantity(0).equals(ValueType.NUMBER)) {
            return ValueType.NUMBER;
        }
        if (exponent instanceof Expr.Constant whole && whole.value() == Math.rint(whole.value())
                && whole.value() < 10) {
            return quantity(0).power((int) whole.value());
        }
        throw sources.reject("wrong-type", location, "the power of " + Typed.describe(quantity(0))
                + " must be a digit, such as 2; for other powers, first divide by its unit");
    }

    private ValueType rootType() {
        ValueType square = quantity(0);
        ValueType root = new ValueType(false, square.length() / 2, square.angle() / 2, square.time() / 2);
        if (!root.power(2).equals(square)) {
            throw sources.reject("wrong-type", location,
                    "the square root of " + Typed.describe(square) + " has no unit; first divide by its unit");
        }
        return root;
    }

    /** The type that the first few operands share. One with a unit decides, so that the bare number is blamed. */
    private ValueType common(int count) {
        List<ValueType> types = values.subList(0, count).stream().filter(value -> !value.isZero()).map(Typed::type)
                .toList();
        ValueType type = types.stream().filter(each -> !each.equals(ValueType.NUMBER) && !each.isTruth()).findFirst()
                .orElse(types.isEmpty() ? ValueType.NUMBER : types.get(0));
        IntStream.range(0, count).forEach(i -> as(i, type));
        return type;
    }

    private ValueType quantity(int index) {
        if (values.get(index).type().isTruth()) {
            as(index, ValueType.NUMBER);
        }
        return values.get(index).type();
    }

    private ValueType quantity(ValueType common) {
        return common.isTruth() ? quantity(0) : common;
    }

    private Typed compare(String operator, ValueType operands) {
        return convert(operator, operands, ValueType.BOOL);
    }

    private Typed convert(String name, ValueType from, ValueType to) {
        IntStream.range(0, values.size()).forEach(i -> as(i, from));
        return apply(name, to);
    }

    /** More than two operands are combined from the left. */
    private Typed apply(String spelling, ValueType type) {
        Operator operator = Operator.spelt(spelling);
        Expr result = values.size() == 1 ? of(operator, expr(0)) : expr(0);
        for (int i = 1; i < values.size(); i++) {
            result = of(operator, result, expr(i));
        }
        return new Typed(result, type);
    }

    private static Typed truth(Expr expr) {
        return new Typed(expr, ValueType.BOOL);
    }

    private Expr of(Operator operator, Expr... operands) {
        return new Expr.Apply(operator, List.of(operands), location);
    }

    private Expr expr(int index) {
        return values.get(index).expr();
    }

    private Expr as(int index, ValueType wanted) {
        return require(sources, written.get(index), values.get(index), wanted);
    }
}
