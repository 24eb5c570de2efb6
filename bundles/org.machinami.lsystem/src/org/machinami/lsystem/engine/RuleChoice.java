package org.machinami.lsystem.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.RuleException;

/**
 * The rules of one symbol, and the draw among them. Rules with a chance come first, scaled down if together they pass
 * 1. What is left goes to the weighted rules, in proportion; if none has weight, the module stays as it is.
 */
final class RuleChoice {
    private final List<Candidate> candidates = new ArrayList<>();
    private final double[] likelihoods;
    private final List<Rule> rules;
    private double chances;
    private double weights;

    /** A production with its formulas compiled. */
    record Candidate(Rule rule, List<FormulaCompiler.Slot> parameters, DoubleSupplier condition,
            DoubleSupplier likelihood, boolean isChance, Successor successor) {
    }

    RuleChoice(List<LSystem.Production> productions, FormulaCompiler compiler) {
        for (LSystem.Production production : productions) {
            candidates.add(new Candidate(production.rule(),
                    production.parameters().stream().map(compiler::slot).toList(),
                    compiler.compile(production.condition()), compiler.compile(production.likelihood()),
                    production.isChance(), new Successor(production.successor(), compiler)));
        }
        likelihoods = new double[productions.size()];
        rules = candidates.stream().map(Candidate::rule).toList();
    }

    List<Rule> rules() {
        return rules;
    }

    /** The probability of each rule, as they were last weighed. */
    float[] odds() {
        float[] odds = new float[likelihoods.length];
        for (int i = 0; i < odds.length; i++) {
            double scale = candidates.get(i).isChance() ? 1 / Math.max(1, chances) : Math.max(0, 1 - chances) / weights;
            odds[i] = (float) (likelihoods[i] == 0 ? 0 : likelihoods[i] * scale);
        }
        return odds;
    }

    boolean isEmpty() {
        return likelihoods.length == 0;
    }

    /** Evaluates every rule for a module whose arguments start at an index, and tells whether any can fire. */
    boolean weigh(double[] arguments, int first) {
        chances = 0;
        weights = 0;
        for (int i = 0; i < likelihoods.length; i++) {
            Candidate candidate = candidates.get(i);
            for (int p = 0; p < candidate.parameters().size(); p++) {
                candidate.parameters().get(p).value = arguments[first + p];
            }
            double likelihood = candidate.condition().getAsDouble() != 0 ? candidate.likelihood().getAsDouble() : 0;
            if (likelihood < 0) {
                throw new RuleException(candidate.rule().position(), "the rule '" + candidate.rule().name()
                        + "' got the " + (candidate.isChance() ? "chance " : "weight ") + Operator.show(likelihood)
                        + "; keep it at 0 or above, for instance with max(0, ...)");
            }
            likelihoods[i] = likelihood;
            if (candidate.isChance()) {
                chances += likelihood;
            } else {
                weights += likelihood;
            }
        }
        return chances + weights > 0;
    }

    /** The rule that a number from 0 to 1 picks among those last weighed, or null if the module stays. */
    @Nullable Candidate draw(double uniform) {
        if (uniform < chances) {
            return pick(true, uniform * Math.max(1, chances));
        }
        return pick(false, (uniform - chances) / (1 - chances) * weights);
    }

    private @Nullable Candidate pick(boolean isChance, double target) {
        Candidate picked = null;
        double sum = 0;
        for (int i = 0; i < likelihoods.length && sum <= target; i++) {
            if (likelihoods[i] > 0 && candidates.get(i).isChance() == isChance) {
                picked = candidates.get(i);
                sum += likelihoods[i];
            }
        }
        return picked;
    }
}
