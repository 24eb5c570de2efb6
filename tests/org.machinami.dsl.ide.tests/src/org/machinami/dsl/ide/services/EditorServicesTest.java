package org.machinami.dsl.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorServicesTest {
    private static List<Completions.Completion> complete(String marked) {
        String text = "import std.arterials\n" + marked.replace("~", "\n");
        return Completions.at(Path.of("t.city"), text.replace("§", ""), text.indexOf('§'), Map.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            §                                                  | grammar override city  | step axiom
            import §                                           | std.terrain            | step
            override ma§                                       | maxSlope               | max step
            param p = 5 §                                      | m deg in               | step
            grammar G extends §                                | Arterials              | step
            grammar G extends Arterials {~r: F -> A §~}        | A F                    | step f
            grammar G extends Arterials {~r: F -> A : 2 * §~}  | f step inField sqrt    | A
            grammar G {~symbol X(depth)~r: X(d) when §         | d heading              | X f
            grammar G { tip F : §                              | access arterial        | step
            grammar G { tip F : access { §                     | length heading         | step
            let a = max(b.§                                    | area development       | step
            automaton U { §                                    | born yearly let        | axiom
            automaton U { born { §                             | living commerce        | length
            city C { §}                                        | terrain roads centre   | step
            city C { terrain §}                                | coast flat             | Arterials
            city C { roads §}                                  | Arterials lsystem      | coast
            city C { roads Arterials(§) }                      | steps maxGrade step    | inField size
            """)
    void proposesWhatFitsAndNotWhatDoesNot(String text, String present, String absent) {
        List<String> proposed = complete(text).stream().map(Completions.Completion::text).toList();
        assertTrue(proposed.containsAll(List.of(present.split(" "))), proposed.toString());
        assertTrue(Collections.disjoint(proposed, List.of(absent.split(" "))), proposed.toString());
    }

    @Test
    void aProposalReplacesThePrefixAndCarriesItsComment() {
        assertEquals(List.of(new Completions.Completion(29, "easeOf", "easeOf(s) : number",
                "Equation 1: 1 on level ground, 0 on a cliff, and linear between.")), complete("let a = easeo§"));
    }

    @Test
    void coloursEachPartOfARule() {
        String text = "/** a */ tip F\nup: F when f > 1.5 m -> [+F(f)] : f // b\n\"c\"";
        assertEquals("/** a */=DOCUMENTATION tip=KEYWORD F=SYMBOL up=RULE_NAME F=SYMBOL when=KEYWORD 1=QUANTITY "
                + ".=QUANTITY 5=QUANTITY m=QUANTITY ->=KEYWORD [=SYMBOL +=SYMBOL F=SYMBOL ]=SYMBOL // b=COMMENT "
                        + "\"c\"=TEXT",
                Colouring.of(text).stream().map(span -> text.substring(span.offset(), span.offset() + span.length())
                        + "=" + span.kind()).collect(Collectors.joining(" ")));
    }

    @Test
    void coloursEveryUnfinishedTextWithinItsBounds() {
        String whole = "import \"a\" /* b */ let c = 1e3 km § grammar";
        for (int end = 0; end <= whole.length(); end++) {
            int reached = 0;
            for (Colouring.Span span : Colouring.of(whole.substring(0, end))) {
                assertTrue(span.offset() >= reached && span.length() > 0);
                reached = span.offset() + span.length();
            }
            assertTrue(reached <= end);
        }
    }

    @Test
    void coloursSymbolsInRepeatsAndBracesButNotTheirCounts() {
        String text = "axiom A {x(n: +C(d))} B } let e = f";
        assertEquals("A { x + C } B", Colouring.of(text).stream().filter(span -> span.kind() == Colouring.Kind.SYMBOL)
                .map(span -> text.substring(span.offset(), span.offset() + span.length()))
                .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            §                                                       @ buildings districts @ floors
            buildings T {~| type | §                                @ floors roof where   @ step hipped
            buildings T {~| type | floors | roof |~| a | 1 | §      @ hipped tank         @ step floors
            buildings T {~| type | where |~| a | §                  @ lotArea step        @ hipped
            districts T {~| gene | value |~| §                      @ footprint coverage  @ step
            districts T {~§                                         @ allowed pull let    @ length
            """)
    void proposesWhatFitsInATable(String text, String present, String absent) {
        proposesWhatFitsAndNotWhatDoesNot(text, present, absent);
    }
}
