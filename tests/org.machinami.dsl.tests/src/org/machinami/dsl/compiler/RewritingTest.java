package org.machinami.dsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.RuleException;

class RewritingTest {
    private static Derivation derive(String members, long seed, int steps) {
        Derivation derivation = new Program(Path.of("t.city"), "grammar G {\n" + members.replace(";", "\n") + "\n}")
                .grammar("G", Adjustments.NONE).derive(seed);
        IntStream.range(0, steps).forEach(step -> derivation.step());
        return derivation;
    }

    private static double share(String rules, String symbol) {
        String word = derive("symbol S(n) symbol X symbol A symbol B axiom S(14); split: S(n) when n > 0 -> "
                + "S(n - 1) S(n - 1); leaf: S(n) when n == 0 -> X;" + rules, 1, 16).word();
        return Collections.frequency(List.of(word.split(" ")), symbol) / 16384.0;
    }

    @Test
    void growsLindenmayersAlgae() {
        assertEquals("A B A A B A B A", derive("symbol A symbol B axiom A; a: A -> A B; b: B -> A", 1, 4).word());
    }

    @Test
    void keepsBracketsAndTurns() {
        String plant = "symbol X symbol F turn 25 deg axiom X; x: X -> F+[[X]-X]-F[-F X]+X; f: F -> F F";
        assertEquals("F + [ [ X ] - X ] - F [ - F X ] + X", derive(plant, 1, 1).word());
        // Each X adds 17 symbols and each F one: 1, 18, 89, 379.
        assertEquals(379, derive(plant, 1, 3).size());
    }

    @Test
    void passesParametersThroughConditions() {
        String rules = "symbol B(n, d: length) symbol E axiom B(2, 8 m) +(10 deg) E;"
                + "fork: B(n, d) when n > 0 -> [B(n - 1, d / 2)] B(0, d); erase: E ->";
        assertEquals("[ [ B(0, 2) ] B(0, 4) ] B(0, 8) +", derive(rules, 1, 5).word());
    }

    @Test
    void stopsOnlyWhenNothingCanFireAnyMore() {
        assertFalse(derive("symbol A symbol B axiom A; a: A -> B", 1, 1).step());
        assertTrue(derive("symbol A symbol B axiom A; a: A when generation > 9 -> B", 1, 1).step());
    }

    @Test
    void weightsAreScaledToOne() {
        assertEquals(0.75, share("a: X -> A : 0.03; b: X -> B : 0.01", "A"), 0.012);
    }

    @Test
    void whatChancesLeaveOverKeepsTheSymbol() {
        String rules = "a: X -> A : chance 0.1; b: X -> B : chance 0.3";
        assertEquals(0.1, share(rules, "A"), 0.012);
        assertEquals(0.6, share(rules, "X"), 0.012);
    }

    @Test
    void chancesComeBeforeWeightsAndAreScaledDownPastOne() {
        assertEquals(0.2, share("b: X -> B : 50; a: X -> A : chance 0.2", "A"), 0.012);
        assertEquals(0.25, share("a: X -> A : chance 1; b: X -> B : chance 3", "A"), 0.012);
    }

    @Test
    void aBranchDrawsTheSameWhateverHappensToItsSiblings() {
        String rules = "symbol X symbol Y symbol N(v) axiom Y X; x: X -> N(random(0, 1)) X;";
        String alone = derive(rules, 5, 6).word();
        assertEquals(alone, derive(rules + "y: Y -> Y Y : chance 0.5", 5, 6).word().replaceAll("(Y )+", "Y "));
        assertNotEquals(alone, derive(rules, 6, 6).word());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            boom: X -> X X X X X X X X | the rule 'boom' has grown the word past 16777216 symbols in step 9
            odd: X -> X : -2*generation| the rule 'odd' got the weight -2
            see: X when inField -> X   | 'inField' cannot be sensed
            """)
    void aRuleThatCannotGoOnIsNamed(String rule, String expected) {
        String message = assertThrows(RuleException.class, () -> derive("symbol X axiom X;" + rule, 1, 20))
                .getMessage();
        assertTrue(message.startsWith(expected), message);
    }

    @Test
    void keepsChildrenInBracesAndRewritesThem() {
        assertEquals("A { C D C D }",
                derive("symbol A symbol C symbol D symbol E axiom A {E E}; e: E -> C D", 1, 1).word());
    }

    @Test
    void aRepeatRoundsDownNestsAndDrawsAnewEachTime() {
        String symbols = "symbol A(n) symbol B axiom ";
        assertEquals("+ B B + B B", derive(symbols + "A(2.9); a: A(n) -> x(n: + x(2: B)) x(-n: B)", 1, 1).word());
        assertEquals(3, Set.of(derive(symbols + "x(3: A(random(0, 1)))", 1, 0).word().split(" ")).size());
    }

    @Test
    void anEndlessRepeatIsBlamedOnItsCount() {
        assertTrue(assertThrows(RuleException.class, () -> derive("symbol B axiom x(1e12: B)", 1, 0)).getMessage()
                .startsWith("this repeats 1000000000000 times"));
    }
}
