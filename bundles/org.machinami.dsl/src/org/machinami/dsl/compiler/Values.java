package org.machinami.dsl.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Expr;
import org.machinami.lsystem.engine.FormulaCompiler;
import org.machinami.pipeline.Plan;

/** Evaluates the formulas that are fixed for a whole run: parameters and the arguments of generators. */
final class Values {
    private static final Pattern QUANTITY = Pattern
            .compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([\\p{L}%][\\p{L}\\d]*)?\\s*");

    private final FormulaCompiler compiler;

    Values(Map<Definition, Double> settings) {
        compiler = new FormulaCompiler(settings, Map.of(), name -> null, "differs from symbol to symbol, so a "
                + "parameter or a city cannot use it; use it in a grammar, or in a 'let' that a grammar uses");
    }

    double of(Expr formula) {
        try {
            return compiler.compile(formula).getAsDouble();
        } catch (RuleException e) {
            throw new InputException("rule-failed", Location.of(e.position()), String.valueOf(e.getMessage()));
        }
    }

    /** A parameter that senses is blamed itself: the sensor may stand in a library that is not at fault. */
    double of(RuleParameter parameter) {
        Expr value = new Expr.Call(parameter.definition(), List.of());
        try {
            compiler.compile(value);
        } catch (RuleException e) {
            throw new InputException("rule-failed", parameter.location(), String.valueOf(e.getMessage()));
        }
        return of(value);
    }

    /** Reads a value of {@code --set}; a bare number has the parameter's unit. */
    static double parse(String name, String text, Parameter.Kind kind, Unit unit, Location location) {
        if (kind == Parameter.Kind.FLAG) {
            if (!text.strip().matches("(?i)true|false")) {
                throw new InputException("wrong-type", location, "'" + name + "' is a switch; write true or false");
            }
            return Boolean.parseBoolean(text.strip()) ? 1 : 0;
        }
        Matcher match = QUANTITY.matcher(text);
        Optional<Unit> given = Optional.empty();
        if (match.matches()) {
            given = match.group(2) == null ? Optional.of(unit) : Unit.of(match.group(2));
        }
        if (given.isEmpty() || !given.get().type().equals(unit.type())) {
            throw new InputException("wrong-type", location, "'" + name + "' is " + Typed.describe(unit.type())
                    + ", which '" + text + "' is not; write it as in " + name + "=1.5" + unit.symbol());
        }
        return Double.parseDouble(match.group(1)) * given.get().factor();
    }

    /** Checks a number against its parameter, and gives it as the report shows it. */
    static Plan.Setting admit(String name, double value, Parameter.Kind kind, Parameter.Range range,
            Location location) {
        if (kind == Parameter.Kind.FLAG) {
            return new Plan.Setting(value != 0, "");
        }
        if (!range.contains(value)) {
            throw new InputException("out-of-range", location, "'" + name + "' is " + range.unit().format(value)
                    + (range.isBounded() ? ", outside its range; choose a value in " + range : "; make it smaller")
                    + (kind == Parameter.Kind.QUANTITY && range.unit().equals(Unit.NONE) && value > 1 && value <= 100
                            && range.contains(value / 100)
                                    ? ", or write " + range.unit().format(value) + "% if per cent are meant" : ""));
        }
        if (kind == Parameter.Kind.INTEGER && value != Math.rint(value)) {
            throw new InputException("wrong-type", location,
                    "'" + name + "' is " + range.unit().format(value) + "; give it a whole number");
        }
        return new Plan.Setting(range.unit().express(value), range.unit().symbol());
    }
}
