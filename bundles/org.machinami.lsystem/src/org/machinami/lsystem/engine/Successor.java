package org.machinami.lsystem.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;

import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.SourcePosition;

/** A successor that spells itself as codes of {@link Word}, with the values of their arguments end to end. */
final class Successor {
    /** A repeat lays a road symbol by symbol, so a count beyond this is a mistake in its formula. */
    static final int MAX_SIZE = 1_000_000;

    /** As last evaluated; only the first {@link #size} codes count. */
    int[] codes = new int[16];
    double[] values = new double[16];
    int size;
    int valueCount;
    private final List<Part> parts;
    private final boolean isConstant;

    /** A piece of the successor. */
    private sealed interface Part {
    }

    /** Codes in a row, and the formulas of all their arguments. */
    private record Run(int[] codes, DoubleSupplier[] formulas) implements Part {
    }

    /** Parts that are spelt a number of times. */
    private record Loop(DoubleSupplier count, List<Part> parts, SourcePosition position) implements Part {
    }

    /** Gathers what stands between repeats into single runs. */
    private static final class Flattener {
        private final FormulaCompiler compiler;
        private final List<Part> parts = new ArrayList<>();
        private final List<Integer> codes = new ArrayList<>();
        private final List<Expr> arguments = new ArrayList<>();

        Flattener(FormulaCompiler compiler) {
            this.compiler = compiler;
        }

        List<Part> of(List<LSystem.Item> items) {
            items.forEach(this::add);
            endRun();
            return parts;
        }

        private void add(LSystem.Item item) {
            if (item instanceof LSystem.Place place) {
                codes.add(place.letter());
                arguments.addAll(place.arguments());
            } else if (item instanceof LSystem.Turn turn) {
                codes.add(turn.left() ? Word.LEFT : Word.RIGHT);
                arguments.add(turn.angle());
            } else if (item instanceof LSystem.Branch branch) {
                enclose(Word.OPEN, branch.items(), Word.CLOSE);
            } else if (item instanceof LSystem.Overlay overlay) {
                enclose(Word.OPEN_OVERLAY, overlay.items(), Word.CLOSE_OVERLAY);
            } else if (item instanceof LSystem.Repeat repeat) {
                endRun();
                parts.add(new Loop(compiler.compile(repeat.count()), new Flattener(compiler).of(repeat.items()),
                        repeat.position()));
            }
        }

        private void enclose(int open, List<LSystem.Item> items, int close) {
            codes.add(open);
            items.forEach(this::add);
            codes.add(close);
        }

        private void endRun() {
            if (!codes.isEmpty()) {
                parts.add(new Run(codes.stream().mapToInt(Integer::intValue).toArray(), compiler.compile(arguments)));
            }
            codes.clear();
            arguments.clear();
        }
    }

    Successor(List<LSystem.Item> items, FormulaCompiler compiler) {
        parts = new Flattener(compiler).of(items);
        isConstant = parts.stream().allMatch(
                part -> part instanceof Run run && Arrays.stream(run.formulas).allMatch(FormulaCompiler::isConstant));
        if (isConstant) {
            spell(parts);
        }
    }

    /** All at once, before anything is placed, so that every count and argument sees the predecessor's surroundings. */
    void evaluate() {
        if (!isConstant) {
            size = 0;
            valueCount = 0;
            spell(parts);
        }
    }

    private void spell(List<Part> pieces) {
        for (Part part : pieces) {
            if (part instanceof Run run) {
                spell(run);
            } else if (part instanceof Loop loop) {
                double count = Math.floor(loop.count().getAsDouble() + 1e-9);
                for (int i = 0; i < count; i++) {
                    if (count > MAX_SIZE || size > MAX_SIZE) {
                        throw new RuleException(loop.position(), "this repeats " + Operator.show(count)
                                + " times, which makes over " + MAX_SIZE + " symbols at once; limit it with min(...)");
                    }
                    spell(loop.parts());
                }
            }
        }
    }

    private void spell(Run run) {
        if (size + run.codes.length > codes.length) {
            codes = Arrays.copyOf(codes, 2 * (size + run.codes.length));
        }
        if (valueCount + run.formulas.length > values.length) {
            values = Arrays.copyOf(values, 2 * (valueCount + run.formulas.length));
        }
        System.arraycopy(run.codes, 0, codes, size, run.codes.length);
        size += run.codes.length;
        for (DoubleSupplier formula : run.formulas) {
            values[valueCount++] = formula.getAsDouble();
        }
    }
}
