package org.machinami.lsystem.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Seeds;
import org.machinami.lsystem.SourcePosition;
import org.machinami.lsystem.Symbol;

class RewriterTest {
    private static final Expr ALWAYS = new Expr.Constant(1);
    private static final SourcePosition HERE = new Place("test", 1, 1, 0, 0);

    private record Place(String file, int line, int column, int offset, int length) implements SourcePosition {
    }

    private static LSystem.Letter letter(String name, Variable... parameters) {
        return new LSystem.Letter(new Symbol(name, "symbol", "", HERE), List.of(parameters), Map.of());
    }

    private static List<LSystem.Item> word(int... letters) {
        return Arrays.stream(letters).<LSystem.Item>mapToObj(each -> new LSystem.Place(each, List.of())).toList();
    }

    private static LSystem.Production rule(int predecessor, double weight, List<LSystem.Item> successor) {
        return new LSystem.Production(new Rule("rule", HERE), predecessor, List.of(), ALWAYS, new Expr.Constant(weight),
                false, successor);
    }

    private static Derivation derive(List<LSystem.Letter> alphabet, List<LSystem.Item> axiom, long seed,
            LSystem.Production... rules) {
        return new LSystem("G", alphabet, new Rule("axiom", HERE), axiom, List.of(rules), Map.of()).derive(seed);
    }

    @Test
    void lindenmayersAlgaeGrowByFibonacciNumbers() {
        Derivation algae = derive(List.of(letter("A"), letter("B")), word(0), 1, rule(0, 1, word(0, 1)),
                rule(1, 1, word(0)));
        List<Integer> sizes = new ArrayList<>();
        while (sizes.size() < 4 && algae.step()) {
            sizes.add(algae.size());
        }
        assertEquals(List.of(2, 3, 5, 8), sizes);
        assertEquals("A B A A B A B A", algae.word());
    }

    @Test
    void aCountdownEndsWhenItsConditionFails() {
        Variable n = new Variable();
        Expr less = new Expr.Apply(Operator.SUBTRACT, List.of(new Expr.Read(n), ALWAYS), HERE);
        Expr positive = new Expr.Apply(Operator.GREATER, List.of(new Expr.Read(n), new Expr.Constant(0)), HERE);
        Derivation countdown = derive(List.of(letter("A", n)),
                List.of(new LSystem.Place(0, List.of(new Expr.Constant(2)))), 1, new LSystem.Production(
                        new Rule("down", HERE), 0, List.of(n), positive, ALWAYS, false,
                        List.of(new LSystem.Place(0, List.of(less)))));
        assertEquals(List.of(true, true, false), List.of(countdown.step(), countdown.step(), countdown.step()));
        assertEquals("A(0)", countdown.word());
    }

    private static String drawn(long seed) {
        Derivation draws = derive(List.of(letter("A"), letter("B"), letter("C")), word(new int[4000]), seed,
                rule(0, 3, word(1)), rule(0, 1, word(2)));
        draws.step();
        return draws.word();
    }

    @Test
    void rulesAreDrawnByTheirWeightsAndTheSeed() {
        // Four standard deviations.
        assertEquals(3000, drawn(1).chars().filter(letter -> letter == 'B').count(), 110);
        assertEquals(drawn(1), drawn(1));
        assertNotEquals(drawn(1), drawn(2));
    }

    @Test
    void aFormulaWithoutAValueNamesItsPlace() {
        Expr quotient = new Expr.Apply(Operator.DIVIDE, List.of(ALWAYS, new Expr.Constant(0)), HERE);
        BoundFormulas formulas = new BoundFormulas(Map.of(), name -> null, "");
        assertEquals(HERE, assertThrows(RuleException.class, () -> formulas.compile(quotient).getAsDouble())
                .position());
    }

    @Test
    void seedsAreThoseOfSplitMix64() {
        assertEquals(new SplittableRandom(42).nextLong(), Seeds.split(42, 0));
    }
}
