package org.machinami.buildings.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Diagnostic;
import org.machinami.dsl.compiler.Program;

/** Bad cells get an error at the cell. */
class TableFaultsTest {
    /** In the tables, ~ is a line end and § marks where the one diagnostic must point. */
    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            | type | §flors |~| a | 1 |                  @ unknown-column  @ did you mean 'floors'?
            | type | floors | §floors |                  @ duplicate-name  @ given twice
            §| a | 1 |                                   @ missing-heading @ starts with a row of headings
            | type | floors |~| §a | 1 | 2 |             @ wrong-cell      @ 3 cells and its heading 2
            | type | floors |~| §"a" | 1 |               @ wrong-cell      @ without quotes
            | type | floors |~| a | 1 |~| §a | 2 |       @ duplicate-name  @ already has a row
            | type | floors |~| a | §3..1 |              @ out-of-range    @ runs backwards
            | type | floors |~| a | §0..2 |              @ out-of-range    @ keep it in 1 .. 300
            | type | floors |~| a | §1.5 |               @ out-of-range    @ whole number
            | type | floors |~| a | §1-3 |               @ wrong-cell      @ as in 2 .. 3
            | type | floors |~| a | §1, 2 |              @ wrong-cell      @ a number or a range
            | type | floors |~| a | §many |              @ unknown-name    @ 'many'
            | type | tiers |~| a | §4 |                  @ out-of-range    @ 0 .. 3
            | type | side |~| a | §4..9 m |              @ wrong-type      @ give it a unit
            | type | roof |~| a | hipped, §gabeld |      @ wrong-cell      @ did you mean 'gabled'?
            | type | roof |~| a | hipped §gabled |       @ wrong-cell      @ put a comma
            | type | roof |~| a | §hipped(-1) |          @ out-of-range    @ the weight of 'hipped'
            | type | colours |~| a | §"#12345" |         @ wrong-cell      @ "#a08060"
            | type | model |~| a | §"none.obj" |         @ unreadable-file @ no such file
            | type | where |~| a | §heading / 1 deg |    @ not-sensed      @ sees its lot
            | type | floors | roof |~| §a || flat |      @ wrong-cell      @ a space between two bars
            §coherance = 1                               @ unknown-name    @ did you mean 'coherence'?
            """)
    void aFaultIsShownAtItsCell(String table, String code, String message) {
        String marked = "buildings T {\n" + table.replace("~", "\n") + "\n} city C { terrain flat buildings T }";
        List<Diagnostic> faults = new Program(Path.of("t.city"), marked.replace("§", "")).check();
        assertEquals(1, faults.size(), faults.toString());
        assertEquals(code, faults.get(0).code(), faults.toString());
        assertTrue(faults.get(0).message().contains(message), faults.toString());
        assertEquals(marked.indexOf('§'), faults.get(0).location().offset(), faults.toString());
    }
}
