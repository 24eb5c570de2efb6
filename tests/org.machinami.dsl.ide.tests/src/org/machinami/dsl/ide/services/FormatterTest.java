package org.machinami.dsl.ide.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.machinami.core.InputException;
import org.machinami.registry.Extensions;

class FormatterTest {
    private static String format(String text) {
        return Formatter.format(Path.of("t.city"), text);
    }

    @Test
    void rulesAndTablesLineUpAndCommentsStay() {
        String tidy = """
                /** Far.
                 * Very. */
                param a: int = -2 in -3..4  // why

                grammar G {
                  link L(d: length) : access { length = d }
                  axiom [+L(1 m)][-(5 deg) L(2.5 m)]
                  go:      L(d) when !(d > 1 m) -> L(d) {x(3: L(d))} : chance 5 %
                  // between
                  restart: L(d)                 ->                   : a * (a - 1)
                  // last
                }
                buildings T {
                  | type | floors | roof             |
                  | 町家 | 1..2   | hipped 2, gabled |
                  | a    |        | flat             |
                }
                """;
        assertEquals(tidy, format("""
                   /** Far.
                    * Very. */
                param a : int=- 2 in -3..4  // why


                grammar G{
                link L ( d:length ):access{length=d}
                \taxiom [+L(1m)][-( 5 deg ) L(2.5   m)]
                      go:L(d) when ! (d>1 m)->L(d)   {x(3:L(d))}:chance 5 %
                // between
                 restart :L(d)->:a*(a-1)
                        // last
                    }
                buildings T {
                |type|floors|roof|
                |町家|1..2|hipped 2,gabled|
                |a| |flat|
                }"""));
        assertEquals(tidy.replace("\n", "\r\n"), format(tidy.replace("\n", "\r\n")));
    }

    static List<String> libraries() {
        return Extensions.libraryNames();
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void aLibraryKeepsItsTokensAndFormatsAlikeFromAnySpacing(String name) {
        String text = Extensions.library(name).orElseThrow();
        String tidy = format(text);
        assertEquals(text.replaceAll("\\s", ""), tidy.replaceAll("\\s", ""));
        assertEquals(tidy, format(tidy));
        assertEquals(tidy, format(text.replaceAll("(?m)^(?!\\s*(/|\\*))([^\"/\n]*?\\S) (?=[^\"/\n]*$)", "$2   ")));
    }

    @Test
    void aTextWithASyntaxErrorIsRefusedAndAnEmptyOneKept() {
        assertEquals("unbalanced-bracket", assertThrows(InputException.class, () -> format("let a = (1")).diagnostics()
                .get(0).code());
        assertEquals("// only this\n", format("// only this\n"));
    }
}
