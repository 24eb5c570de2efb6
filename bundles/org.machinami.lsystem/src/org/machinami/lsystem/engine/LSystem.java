package org.machinami.lsystem.engine;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Environment;
import org.machinami.lsystem.Grammar;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.SourcePosition;
import org.machinami.lsystem.Symbol;

/**
 * A grammar as data.
 *
 * @param settings the user's values for parameters
 */
public record LSystem(String name, List<Letter> alphabet, Rule axiomRule, List<Item> axiom,
        List<Production> productions, Map<Definition, Double> settings) implements Grammar {
    /** The sensor that counts the steps, from 1; it is 0 in the axiom. */
    public static final String GENERATION = "generation";
    /** The sensor that draws a number between its two arguments. */
    public static final String RANDOM = "random";

    /** A symbol with its parameters, and the formulas that the environment may ask of it. */
    public record Letter(Symbol symbol, List<Variable> parameters, Map<String, Expr> properties) {
    }

    /**
     * One rule.
     *
     * @param predecessor an index into the alphabet
     * @param parameters receive the module's arguments
     * @param isChance whether the likelihood is a probability per step, rather than a weight among the rules
     */
    public record Production(Rule rule, int predecessor, List<Variable> parameters, Expr condition, Expr likelihood,
            boolean isChance, List<Item> successor) {
    }

    /** A part of a successor. */
    public sealed interface Item {
    }

    /** A symbol, by its index in the alphabet, with arguments. */
    public record Place(int letter, List<Expr> arguments) implements Item {
    }

    /** A turn, counter-clockwise if to the left. */
    public record Turn(boolean left, Expr angle) implements Item {
    }

    /** Items in brackets. */
    public record Branch(List<Item> items) implements Item {
    }

    /** Items in braces: the children of the symbol before them. */
    public record Overlay(List<Item> items) implements Item {
    }

    /** Items that are spelt as often as a formula says when the rule fires. */
    public record Repeat(Expr count, List<Item> items, SourcePosition position) implements Item {
    }

    public LSystem with(Map<Definition, Double> newSettings) {
        return new LSystem(name, alphabet, axiomRule, axiom, productions, Map.copyOf(newSettings));
    }

    @Override
    public Derivation derive(long seed) {
        return new Rewriter(this, null, seed, null);
    }

    @Override
    public Derivation derive(Environment environment, long seed) {
        return new Rewriter(this, environment, seed, null);
    }

    /** The same grammar, whose derivations report each firing in order. The observer answers with a number for it. */
    public Grammar observedBy(ToIntFunction<Firing> observer) {
        return new Grammar() {
            @Override
            public String name() {
                return name;
            }

            @Override
            public Derivation derive(long seed) {
                return new Rewriter(LSystem.this, null, seed, observer);
            }

            @Override
            public Derivation derive(Environment environment, long seed) {
                return new Rewriter(LSystem.this, environment, seed, observer);
            }
        };
    }
}
