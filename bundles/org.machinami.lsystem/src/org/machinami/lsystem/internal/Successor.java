package org.machinami.lsystem.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/** A successor flattened into codes of {@link Word}, with the formulas of their arguments end to end. */
final class Successor {
    final int[] codes;
    /** The arguments as last evaluated. */
    final double[] values;
    private final DoubleSupplier[] formulas;

    Successor(List<LSystem.Item> items, FormulaCompiler compiler) {
        IntStream.Builder flat = IntStream.builder();
        List<Expr> arguments = new ArrayList<>();
        flatten(items, flat, arguments);
        codes = flat.build().toArray();
        formulas = compiler.compile(arguments);
        values = new double[formulas.length];
    }

    private static void flatten(List<LSystem.Item> items, IntStream.Builder codes, List<Expr> arguments) {
        for (LSystem.Item item : items) {
            if (item instanceof LSystem.Place place) {
                codes.add(place.letter());
                arguments.addAll(place.arguments());
            } else if (item instanceof LSystem.Turn turn) {
                codes.add(turn.left() ? Word.LEFT : Word.RIGHT);
                arguments.add(turn.angle());
            } else if (item instanceof LSystem.Branch branch) {
                codes.add(Word.OPEN);
                flatten(branch.items(), codes, arguments);
                codes.add(Word.CLOSE);
            }
        }
    }

    /** All at once, before anything is placed, so that every argument sees the predecessor's surroundings. */
    void evaluate() {
        for (int i = 0; i < values.length; i++) {
            values[i] = formulas[i].getAsDouble();
        }
    }
}
