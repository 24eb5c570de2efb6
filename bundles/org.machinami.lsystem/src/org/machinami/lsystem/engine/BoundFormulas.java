package org.machinami.lsystem.engine;

import java.util.Map;
import java.util.function.DoubleSupplier;

import org.machinami.lsystem.Senses;

/** Formulas that belong to no grammar, compiled against some senses and with draws of their own. For one thread. */
public final class BoundFormulas {
    private final Draws draws = new Draws();
    private final FormulaCompiler compiler;

    /** @param complaint what the user is told of a name that nothing senses */
    public BoundFormulas(Map<Definition, Double> settings, Senses senses, String complaint) {
        compiler = new FormulaCompiler(settings, Map.of(LSystem.RANDOM, draws), senses, complaint);
    }

    public DoubleSupplier compile(Expr formula) {
        return compiler.compile(formula);
    }

    /** Call it whenever the senses have moved; the seed decides the draws there. */
    public void moveTo(long seed) {
        compiler.forget();
        draws.reset(seed);
    }

    boolean hasDrawn() {
        return draws.isUsed();
    }
}
