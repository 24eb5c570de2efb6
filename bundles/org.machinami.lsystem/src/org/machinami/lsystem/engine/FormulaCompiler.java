package org.machinami.lsystem.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Group;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.lsystem.SourcePosition;

/**
 * Turns formulas into trees of closures, with constants folded and sensors bound. Every value they yield is finite.
 * The closures of one compiler share its variables, so they serve one thread.
 */
public final class FormulaCompiler {
    private static final int MAX_FOLD = 1_000_000;

    private final Map<Definition, Double> settings;
    private final Map<String, Sensor> ownSensors;
    private final Senses senses;
    private final String complaint;
    private final Map<Variable, Slot> slots = new HashMap<>();
    private final Map<Definition, DoubleSupplier> bodies = new HashMap<>();
    private long epoch = 1;
    private @Nullable Map<Object, Double> notes;

    /** Holds a variable's value. */
    static final class Slot implements DoubleSupplier {
        double value;

        @Override
        public double getAsDouble() {
            return value;
        }
    }

    /** A value that is known at compile time. */
    private record Known(double value) implements DoubleSupplier {
        @Override
        public double getAsDouble() {
            return value;
        }
    }

    /** A named formula: evaluated when first needed, and then not again until {@link #forget}. */
    private final class Remembered implements DoubleSupplier {
        private final Definition definition;
        private final DoubleSupplier body;
        private long knownIn;
        private double value;

        Remembered(Definition definition, DoubleSupplier body) {
            this.definition = definition;
            this.body = body;
        }

        @Override
        public double getAsDouble() {
            if (knownIn != epoch) {
                value = noted(definition, body.getAsDouble());
                knownIn = epoch;
            }
            return value;
        }
    }

    /**
     * @param settings values that replace the bodies of parameters
     * @param ownSensors those that the engine itself answers
     * @param complaint what the user is told of a name that nothing senses
     */
    public FormulaCompiler(Map<Definition, Double> settings, Map<String, Sensor> ownSensors, Senses senses,
            String complaint) {
        this.settings = settings;
        this.ownSensors = ownSensors;
        this.senses = senses;
        this.complaint = complaint;
    }

    /** Call it whenever the sensors have moved. */
    public void forget() {
        epoch++;
    }

    /** The named formulas and plain sensors that some work reads, with their values. */
    Map<Object, Double> note(Runnable work) {
        Map<Object, Double> taken = new LinkedHashMap<>();
        notes = taken;
        work.run();
        notes = null;
        return taken;
    }

    private double noted(Object name, double value) {
        Map<Object, Double> taken = notes;
        if (taken != null) {
            taken.put(name, value);
        }
        return value;
    }

    /** Whether a compiled formula has one value, whatever is sensed or passed to it. */
    public static boolean isConstant(DoubleSupplier compiled) {
        return compiled instanceof Known;
    }

    Slot slot(Variable variable) {
        return slots.computeIfAbsent(variable, key -> new Slot());
    }

    public DoubleSupplier compile(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return new Known(constant.value());
        } else if (expr instanceof Expr.Read read) {
            return slot(read.variable());
        } else if (expr instanceof Expr.Apply apply) {
            return apply(apply);
        } else if (expr instanceof Expr.Invoke invoke) {
            return invoke(invoke);
        } else if (expr instanceof Expr.Choice choice) {
            return choice(choice);
        } else if (expr instanceof Expr.Call call) {
            return call(call);
        } else if (expr instanceof Expr.Sense sense) {
            return sense(sense);
        } else if (expr instanceof Expr.Each each) {
            return each(each);
        }
        return fold((Expr.Fold) expr);
    }

    DoubleSupplier[] compile(List<Expr> exprs) {
        DoubleSupplier[] compiled = new DoubleSupplier[exprs.size()];
        for (int i = 0; i < compiled.length; i++) {
            compiled[i] = compile(exprs.get(i));
        }
        return compiled;
    }

    private DoubleSupplier apply(Expr.Apply apply) {
        int arity = apply.operands().size();
        DoubleSupplier left = compile(apply.operands().get(0));
        DoubleSupplier right = arity == 1 ? new Known(0) : compile(apply.operands().get(1));
        DoubleBinaryOperator function = apply.operator().function();
        if (left instanceof Known a && right instanceof Known b) {
            double value = function.applyAsDouble(a.value(), b.value());
            // An undefined constant is a fault only if it is ever reached.
            if (Double.isFinite(value)) {
                return new Known(value);
            }
        }
        return () -> {
            double a = left.getAsDouble();
            double b = right.getAsDouble();
            double value = function.applyAsDouble(a, b);
            if (!Double.isFinite(value)) {
                throw new RuleException(apply.position(), apply.operator().show(arity, a, b)
                        + " has no finite value; guard against this case with 'if'");
            }
            return value;
        };
    }

    private DoubleSupplier invoke(Expr.Invoke invoke) {
        DoubleSupplier[] arguments = compile(invoke.arguments());
        double[] values = new double[arguments.length];
        Sensor body = invoke.body();
        if (Arrays.stream(arguments).allMatch(FormulaCompiler::isConstant)) {
            evaluate(arguments, values);
            double value = body.read(values);
            if (Double.isFinite(value)) {
                return new Known(value);
            }
        }
        return () -> {
            evaluate(arguments, values);
            double value = body.read(values);
            if (!Double.isFinite(value)) {
                throw new RuleException(invoke.position(),
                        invoke.name()
                                + Arrays.stream(values).mapToObj(Operator::show)
                                        .collect(Collectors.joining(", ", "(", ")"))
                                + " has no finite value; guard against this case with 'if'");
            }
            return value;
        };
    }

    private DoubleSupplier choice(Expr.Choice choice) {
        DoubleSupplier condition = compile(choice.condition());
        if (condition instanceof Known known) {
            return compile(known.value() != 0 ? choice.whenTrue() : choice.whenFalse());
        }
        DoubleSupplier whenTrue = compile(choice.whenTrue());
        DoubleSupplier whenFalse = compile(choice.whenFalse());
        return () -> condition.getAsDouble() != 0 ? whenTrue.getAsDouble() : whenFalse.getAsDouble();
    }

    private DoubleSupplier call(Expr.Call call) {
        DoubleSupplier body = body(call.definition());
        if (call.arguments().isEmpty()) {
            return body;
        }
        DoubleSupplier[] arguments = compile(call.arguments());
        List<Slot> parameters = call.definition().parameters().stream().map(this::slot).toList();
        double[] values = new double[arguments.length];
        return () -> {
            // All arguments first: one of them may call the same function.
            evaluate(arguments, values);
            for (int i = 0; i < values.length; i++) {
                parameters.get(i).value = values[i];
            }
            return body.getAsDouble();
        };
    }

    private DoubleSupplier body(Definition definition) {
        DoubleSupplier body = bodies.get(definition);
        if (body == null) {
            Double setting = settings.get(definition);
            body = setting != null ? new Known(setting) : compile(definition.body());
            if (definition.parameters().isEmpty() && !(body instanceof Known)) {
                body = new Remembered(definition, body);
            }
            bodies.put(definition, body);
        }
        return body;
    }

    private DoubleSupplier sense(Expr.Sense sense) {
        Sensor own = ownSensors.get(sense.sensor());
        Sensor sensor = own != null ? own : senses.sensor(sense.sensor());
        if (sensor == null) {
            throw unsensed(sense);
        }
        DoubleSupplier[] arguments = compile(sense.arguments());
        double[] values = new double[arguments.length];
        return () -> {
            evaluate(arguments, values);
            double value = finite(sensor.read(values), sense.position());
            return values.length == 0 ? noted(sense.sensor(), value) : value;
        };
    }

    private DoubleSupplier fold(Expr.Fold fold) {
        DoubleSupplier from = compile(fold.from());
        DoubleSupplier to = compile(fold.to());
        DoubleSupplier body = compile(fold.body());
        Slot counter = slot(fold.counter());
        Aggregate aggregate = fold.aggregate();
        return () -> {
            double first = from.getAsDouble();
            double count = Math.floor(to.getAsDouble() - first) + 1;
            if (count > MAX_FOLD) {
                throw new RuleException(fold.position(), "this range has over " + MAX_FOLD + " steps; narrow it");
            }
            double result = aggregate == Aggregate.ALL ? 1 : 0;
            for (int i = 0; i < count && !aggregate.isSettled(result); i++) {
                counter.value = first + i;
                result = i == 0 ? body.getAsDouble() : aggregate.combine(result, body.getAsDouble());
            }
            return finite(aggregate == Aggregate.MEAN && count > 0 ? result / count : result, fold.position());
        };
    }

    private DoubleSupplier each(Expr.Each each) {
        Group group = senses.group(each.group().sensor());
        if (group == null) {
            throw unsensed(each.group());
        }
        DoubleSupplier[] arguments = compile(each.group().arguments());
        double[] values = new double[arguments.length];
        DoubleSupplier body = compile(each.body());
        Slot item = slot(each.item());
        Aggregate aggregate = each.aggregate();
        return () -> {
            evaluate(arguments, values);
            int[] items = group.select(values);
            double result = aggregate == Aggregate.ALL ? 1 : 0;
            for (int i = 0; i < items.length && !aggregate.isSettled(result); i++) {
                item.value = items[i];
                result = i == 0 ? body.getAsDouble() : aggregate.combine(result, body.getAsDouble());
            }
            return finite(aggregate == Aggregate.MEAN ? result / Math.max(1, items.length) : result, each.position());
        };
    }

    private RuleException unsensed(Expr.Sense sense) {
        return new RuleException(sense.position(), "'" + sense.sensor() + "' " + complaint);
    }

    private static double finite(double value, SourcePosition position) {
        if (!Double.isFinite(value)) {
            throw new RuleException(position, "this has no finite value; give it smaller numbers");
        }
        return value;
    }

    private static void evaluate(DoubleSupplier[] formulas, double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = formulas[i].getAsDouble();
        }
    }
}
