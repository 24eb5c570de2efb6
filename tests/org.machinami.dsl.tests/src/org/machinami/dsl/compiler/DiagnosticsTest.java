package org.machinami.dsl.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Diagnostic;
import org.machinami.registry.Extensions;

class DiagnosticsTest {
    private static List<Diagnostic> check(String text) {
        return new Program(Path.of("t.city"), text).check();
    }

    /** In the programs, ~ is a line end and § marks where the one diagnostic must point. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            let a = 1 +~§let b = 2 | syntax | expected a number, a name or '(', but found 'let'
            let a =§ | syntax | but the file ends
            let a §1 | syntax | expected '=', but found '1'
            §town A {} | syntax | expected import, requires, param
            let a = §１ | syntax | type 1 instead
            let a = true §and false | syntax | write &&
            city C { terrain §"a.tif } | syntax | this text is never closed
            let a = 1~§/* open | syntax | this comment is never closed
            grammar G { symbol X~axiom X~X §-> X X } | syntax | 'name: X -> ...'
            grammar G { symbol F(n) axiom F(1)~F(n) §: n > 0 -> F(n - 1) } | syntax | 'name: F(n) when n > 0 -> ...'
            grammar G { symbol F(n) axiom F(1)~r: F(n) §: n > 0 -> F } | syntax | 'r: F(n) when n > 0 -> ...'
            grammar G { symbol F(n) axiom F(1)~r: F(n) when n §= 0 -> F(1) } | syntax | write == for '='
            let a = if 1 §= 2 then 1 else 0 | syntax | write == for '='
            grammar G { symbol F(n) axiom F(1)~r: F(n) §: n = 0 -> F } | syntax | 'r: F(n) when n == 0 -> ...'
            grammar G { symbol F(n) axiom F(1)~r: F(n) §if n > 0 -> F(1) } | syntax | follows 'when'
            grammar G { symbol F(n) axiom F(1)~r: F(n) when n §% 2 == 0 -> F(1) } | syntax | mod(n, 2)
            grammar G { symbol F(n) axiom F(1)~r: F(n) when §not n == 0 -> F(1) } | syntax | !(...)
            grammar G { symbol F(n) axiom F(1)~r: F(n) §--> F(1) } | syntax | write ->
            let a = 2§**3 | syntax | n ^ 2
            let a = 1 §=> 2 | syntax | write >= for '=>'
            let a = 1 > 2 §? 3 : 4 | syntax | 'if a then b else c'
            city C { terrain flat roads §Arterials } | unknown-generator | import std.arterials
            city C { terrain flat streets §Urban } | unknown-generator | import std.streets
            import std.landuse~city C { terrain flat roads growth(§Growth, LandUse) } | wrong-type | import std.growth
            buildings B extends §Japanese { } | unknown-name | import std.buildings
            override §tempo = 2 | unknown-name | import std.growth
            let a = §boost | unknown-name | import std.terrain
            grammar G §{~symbol X axiom X~city C { } | unbalanced-bracket | '{' is never closed
            grammar G { symbol X axiom §[X~r: X -> X } | unbalanced-bracket | '[' is never closed
            let a = 1§) | unbalanced-bracket | closes nothing
            let a = 50 m + §3 deg | wrong-type | this is an angle, but a length is needed
            let a = §3 + 50 m | wrong-type | give it a unit, such as 'm'
            let a = if §1 then 2 else 3 | wrong-type | compare it
            let a = §true + true | wrong-type | this is a condition
            let a = sin(§2) | wrong-type | such as 'deg'
            let a = §sqrt(2 m) | wrong-type | has no unit
            let a = 2 m §^ 0.5 | wrong-type | must be a digit
            let a = §"text" | wrong-type | cannot hold text
            let a = 5 §meters | unknown-unit | use one of m, km
            fn f(a: §lenght) = a | unknown-type | did you mean 'length'?
            param step = 1~let a = §setp~let b = a | unknown-name | did you mean 'step'?
            let a = §sin(j for j in 1..2) | unknown-name | cannot run over a range
            let a = §max(1) | wrong-arguments | max(a, b, ...)
            fn f(a, b) = a~let c = §f(1) | wrong-arguments | f(number, number)
            let a = 1~param §a = 2 | duplicate-name | already given in line 1
            let §a = b~let b = a | circular-formula | a -> b -> a
            param a = §5 m in 1 m .. 2 m | out-of-range | choose a value in 1 m .. 2 m
            param a: int = §1.5 | wrong-type | whole number
            param a = §heading | rule-failed | differs from symbol to symbol
            import std.growth~layer p = "p.png"~override tempo = §1 + p | rule-failed | 'layer p' differs
            import §std.arterial | unknown-library | did you mean 'std.arterials'?
            import §"none.city" | unreadable-file | no such file
            §import "t.city" | import-cycle | leads back
            import std.arterials~override step = §50 | wrong-type | give it a unit
            import std.arterials~override step = §5 m | out-of-range | 25 m .. 300 m
            import std.arterials~override §stpe = 5 m | unknown-name | did you mean 'step'?
            import std.arterials~override §step = reach | circular-formula | step -> reach -> step
            import std.arterials~override §ease = 1 | wrong-arguments | declared with 1 parameter
            import std.arterials~param §step = 50 m | hidden-name | write 'override step'
            grammar G { symbol X axiom §x(3) } | unknown-symbol | as in x(3: +B)
            grammar G { symbol X axiom §X(3: X) } | wrong-arguments | a repeat is written with x
            grammar G { symbol X axiom x(§3 m: X) } | wrong-type | a plain number is needed
            grammar G { symbol X axiom + §{X} } | missing-parent | as in A {C C}
            let a = max(b.area for b in §neighbors) | unknown-name | did you mean 'neighbours'?
            let a = max(b.§aera for b in adjoining) | unknown-name | did you mean 'area'?
            let a = max(§b for b in adjoining) | wrong-type | as in b.area
            let a = max(§j.area for j in 1..2) | wrong-type | 'j' is no block
            let a = max(b.area for b in §nearby) | wrong-arguments | nearby(length)
            let a = §neighbours | wrong-type | is a group of blocks
            automaton U { §early { } } | unknown-name | did you mean 'yearly'?
            automaton U { born { §livng = 1 } } | unknown-name | did you mean 'living'?
            automaton U { born { living = §area } } | wrong-type | a plain number is needed
            import std.growth~automaton U extends §Growth { } | unknown-name | no automaton 'Growth'
            import std.growth~city C { roads growth(Growth, §Growth) } | wrong-type | 'blocks' is an automaton
            import std.growth~city C { roads §Growth } | not-sensed | roads growth(Growth, LandUse)
            import std.growth~automaton U {born{living=§arms}} city C {roads growth(Growth,U)} | not-sensed | no road
            import std.arterials~city C { roads Arterials(§years = 5) } | wrong-arguments | write 'roads growth(...)'
            let a = §mean(neighbours.living) | wrong-arguments | mean(... for b in neighbours)
            let a = 1 > 0 §and 2 > 1 | syntax | write &&
            automaton U { living §= 1 } | syntax | stand inside 'born
            grammar §G { symbol X } | missing-axiom | add a line
            grammar G extends §H { } | unknown-name | no grammar 'H'
            grammar G extends §G { } | unknown-name | no grammar 'G'
            grammar G { symbol A symbol F axiom §AF } | unknown-symbol | put spaces between symbols: A F
            grammar G { symbol X(n) axiom §X } | wrong-arguments | X(number)
            grammar G { tip §F axiom F } | wrong-class | needs a road class
            grammar G { tip F : §acess axiom F } | wrong-class | did you mean 'access'?
            grammar G { tip F : access { §size = 1 } axiom F } | unknown-name | use one of
            grammar G { symbol X axiom X~r: X -> X : §2 m } | wrong-type | a plain number is needed
            city C { §road flat } | unknown-name | did you mean 'roads'?
            city C { center §5 m, 0 } | syntax | spelt 'centre'
            city C { terrain §cost } | unknown-generator | did you mean 'coast'?
            city C { terrain §file } | wrong-arguments | needs its 'path'
            city C { terrain flat(§sise = 1 km) } | wrong-arguments | did you mean 'size'?
            city C { terrain flat(size = §1 cm) } | out-of-range | 'terrain.size' is 0.01 m
            city C { terrain §"none.tif" } | unreadable-file | no such file
            city C { terrain flat centre §139, 35 } | wrong-type | needs units
            city A { terrain flat } city §B { } | duplicate-city | one city
            """)
    void pointsAtTheFaultAndSaysWhatToDo(String marked, String code, String words) {
        String text = marked.replace("~", "\r\n");
        List<Diagnostic> found = check(text.replace("§", ""));
        assertEquals(1, found.size(), found.toString());
        String before = text.substring(0, text.indexOf('§'));
        assertEquals(code + " at t.city:" + before.split("\n", -1).length + ":"
                + (before.length() - before.lastIndexOf('\n')),
                found.get(0).code() + " at " + found.get(0).location(), found.toString());
        assertTrue(found.get(0).message().contains(words), found.toString());
    }

    @Test
    void reportsIndependentFaultsTogetherInOrder() {
        assertEquals(List.of(1, 2), check("let a = b\nlet c = 1 m + 1").stream().map(each -> each.location().line())
                .toList());
    }

    @Test
    void refusesEndlessNesting() {
        assertEquals("too-deep", check("let a = " + "(".repeat(50_000) + "1" + ")".repeat(50_000)).get(0).code());
        assertEquals("too-deep", check("let a = 1" + " + 1".repeat(20_000)).get(0).code());
    }

    @Test
    void tooDeepAFormulaIsFoundInItsLine() {
        assertEquals(2, check("let b = 1\nlet a = " + "(".repeat(50_000) + "1" + ")".repeat(50_000)).get(0).location()
                .line());
    }

    @Test
    void theLibrariesAreClean() {
        Extensions.libraryNames().forEach(name -> assertEquals(List.of(), check("import " + name)));
    }

    @Test
    void anyCutOrDamagedLibraryTextGetsDiagnosticsThatLieInTheText() {
        String whole = Extensions.library("std.arterials").orElseThrow();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 150; i++) {
            int cut = random.nextInt(whole.length());
            String text = whole.substring(0, cut) + whole.substring(Math.min(whole.length(),
                    cut + random.nextInt(1, 30)));
            check(text).forEach(each -> assertTrue(each.location().line() > 0
                    && each.location().offset() + each.location().length() <= text.length(), each.toString()));
        }
    }
}
