package org.machinami.dsl.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;

/** Checks with their codes and their quick fixes. In the texts, ; ends a line. */
class RepairsTest {
    private static Analysis analyse(String text) {
        return new Analysis(Path.of("t.city"), text.replace(";", "\n"), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            unknown-name       # let step = 1;let a = stpe                        # let a = step
            unknown-library    # import std.arterial                              # import std.arterials
            unknown-unit       # let a = 3 metres                                 # 3 m
            wrong-type         # let a = 1 m + 3 deg                              # 1 m + 3 m
            wrong-type         # let n = 2;let a = 1 m + n                        # 1 m + n * 1 m
            wrong-type         # let a = exp(2 m)                                 # exp(2)
            unbalanced-bracket # let a = max(1, 2;let b = 1                       # max(1, 2);let
            unbalanced-bracket # let a = (1 + 2))                                 # (1 + 2)
            unbalanced-bracket # grammar G { symbol A axiom A [+A A }             # [+A] A
            unbalanced-bracket # grammar G {;  symbol A;  axiom A;;let b = 1      # axiom A;};;let b
            unknown-symbol     # grammar G { symbol A symbol B axiom AB }         # axiom A B
            unknown-symbol     # grammar G { symbol Bud axiom Bud Bue }           # Bud Bud
            unknown-symbol     # grammar G {;  symbol A axiom A Z }               # symbol Z
            unused-symbol      # grammar G {;  symbol A;  symbol B;  axiom A }    # symbol A;  axiom
            never-fires        # grammar G { symbol A axiom A;r: A -> A : 0;}     # axiom A;}
            never-fires        # grammar G { symbol A axiom A;r: A when 1 > 2 ->;} # axiom A;}
            negative-weight    # grammar G { symbol A axiom A;r: A -> A : -2 }    # A : 2
            chance-over-1      # grammar G { symbol A axiom A;r: A -> : chance 30 } # chance 30 %
            hidden-name        # import std.terrain;let boost = 3                 # override boost = 3
            wrong-cell         # buildings T {;| type | roof |;| a | gabld |;}    # gabled
            syntax             # let a = true and false                           # true && false
            syntax             # let a = if 1 = 2 then 3 else 4                   # 1 == 2
            unknown-name       # /** Twice. */;let a = 2 * boost                  # import std.terrain;/** Twice.
            """)
    void theFirstFixLeavesNoFault(String code, String text, String expected) {
        Analysis analysis = analyse(text);
        Diagnostic fault = analysis.diagnostics().get(0);
        assertEquals(code, fault.code(), fault.message());
        String fixed = TextChange.apply(analysis.text(), List.of(QuickFixes.of(analysis, fault).get(0).change()));
        assertTrue(fixed.contains(expected.replace(";", "\n")), fixed);
        assertEquals(List.of(), analyse(fixed).diagnostics());
    }

    @ParameterizedTest
    @CsvSource({"hills/a.asc, 3", "hills/a.prj, 3", "demand.png, 1", "t.city, 2", "some.plugin, 2"})
    void aFaultOfARunIsShownWhereItsFileIsNamed(String file, int linesAbove) {
        Analysis analysis = analyse("// A town;layer a = \"demand.png\";city C {;terrain \"hills/a.asc\" }");
        Diagnostic shown = analysis.shown(List.of(Diagnostic.error("any", Location.of(file), "text"))).get(0);
        assertEquals(linesAbove + 1, shown.location().line());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            symbol B;r: B -> A                              # never-fires
            r: A -> : chance 1;s: A -> A                    # never-fires
            r: A -> : chance 0.7;s: A -> A : chance 0.6     # chance-over-1 chance-over-1
            r: A when generation > 3 -> : chance 0.7;s: A when generation < 2 -> A : chance 0.6 #
            r: A -> A : off                                 #
            r: A -> };grammar H extends G {;r: A -> A : 0   #
            symbol B };grammar H extends G { axiom B        #
            """)
    void onlyWhatCannotBeMeantIsFlagged(String rules, String codes) {
        assertEquals(Objects.toString(codes, ""), analyse("param off = 0;grammar G { symbol A axiom A;" + rules + " }")
                .diagnostics().stream().map(Diagnostic::code).collect(Collectors.joining(" ")));
    }

    @Test
    void aCycleIsShownOnTheImportThatStartsIt() {
        Analysis analysis = new Analysis(Path.of("a.city"), "let x = 1\nimport \"b.city\"\n",
                Map.of(Path.of("b.city"), "import \"a.city\""));
        Diagnostic fault = analysis.diagnostics().get(0);
        assertEquals(List.of("import-cycle", 2), List.of(fault.code(), fault.location().line()));
        assertEquals("let x = 1\n", TextChange.apply(analysis.text(), List.of(QuickFixes.of(analysis, fault).get(0)
                .change())));
    }
}
