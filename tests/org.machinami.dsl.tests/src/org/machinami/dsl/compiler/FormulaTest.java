package org.machinami.dsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.lsystem.RuleException;

class FormulaTest {
    private static String value(String declarations, String formula) {
        return new Program(Path.of("t.city"), declarations + "\ngrammar G { symbol X(v) axiom X(" + formula + ") }")
                .grammar("G", Adjustments.NONE).derive(1).word().replaceAll("^X\\(|\\)$", "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1 + 2 * 3 - 4 / 8                              ; 6.5
            -2 ^ 2 + 2 ^ 3 ^ 2                             ; 508
            (1.5 km + 50 cm) / 1 m                         ; 1500.5
            2 ha / (50 m) ^ 2                              ; 8
            sqrt(9 km2) / 1e3m                             ; 3
            36 km / 1 h / (1 m / 1 s)                      ; 10
            12.5 % * 80                                    ; 10
            sin(30 deg) + cos(pi * 1 rad)                  ; -0.5
            atan2(2 m, -2 m) / 1 deg                       ; 135
            hypot(3 m, 4 m) / 1 m                          ; 5
            mod(-1, 8) + floor(-0.5) + round(2.5)          ; 9
            clamp(7 m, 0, 5 m) / 1 m + max(1, 3, 2)        ; 8
            lerp(10, 20, 0.25)                             ; 12.5
            if 1 < 2 && !(2 == 3) || false then 1 else 2   ; 1
            if 3 m > 0 then 1 else 1 / 0                   ; 1
            sum(j * j for j in 1..4)                       ; 30
            min(j for j in 3 .. 5) + mean(j for j in 1..4) ; 5.5
            count(mod(j, 2) == 0 for j in 0..9)            ; 5
            sum(sum(i * j for j in 1..i) for i in 1..3)    ; 25
            max(j for j in 1..0)                           ; 0
            if all(j > 9 for j in 1..0) then 1 else 0      ; 1
            """)
    void evaluates(String formula, String expected) {
        assertEquals(expected, value("", formula));
    }

    @Test
    void aFunctionMayBeItsOwnArgument() {
        assertEquals("4", value("fn minus(a, b) = a - b", "minus(minus(9, 2), minus(4, 1))"));
    }

    @Test
    void namesMayBeJapaneseAndHideBuiltIns() {
        assertEquals("6", value("param 道幅 = 3 m\nlet x = 2", "道幅\u3000* x / 1 m"));
    }

    @Test
    void aNamedDrawIsMadeOnceForEachSymbol() {
        assertEquals("0", value("let r = random(0, 1)", "r - r"));
        assertNotEquals("0", value("", "random(0, 1) - random(0, 1)"));
    }

    @Test
    void anUndefinedValueNamesItsPlaceAndOperands() {
        RuleException failure = assertThrows(RuleException.class, () -> value("fn f(a) = 3 / a", "f(0)"));
        assertEquals("t.city:1:13", failure.position().toString());
        assertTrue(failure.getMessage().startsWith("3 / 0 has no finite value"), failure.getMessage());
    }
}
