package org.machinami.dsl.ide.services;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Whole constructs to fill in. A gap is written {@code ${1:name}}, and gaps of one number are filled alike. */
final class Templates {
    /** By the keyword that must be allowed where they start. */
    private static final List<Template> ALL = List.of(
            new Template("param", "param", "A parameter with a range, which gets a slider.",
                    "param ${1:name} = ${2:100 m} in ${3:10 m} .. ${4:500 m}"),
            new Template("fn", "fn", "A function.", "fn ${1:name}(${2:d}: ${3:length}) = ${4:0}"),
            new Template("grammar", "grammar", "A road grammar of one tip and one rule.",
                    "grammar ${1:Roads} {\n  tip F : arterial { length = ${2:100 m} }\n  link A : arterial\n  axiom "
                    + "[+F][-F]\n\n  grow: F -> A F : ${3:1}\n}"),
            new Template("grammar", "buildings", "A table that adds a type of building.",
                    "buildings ${1:Mine} extends ${2:Japanese} {\n  | type | floors | roof | where |\n  | ${3:inn} | "
                    + "${4:2..3} | ${5:gabled} | ${6:1} |\n}"),
            new Template("city", "city", "A city on invented terrain.",
                    "city ${1:Town} {\n  terrain ${2:coast}(size = ${3:6 km})\n  roads ${4:RegrowingArterials}\n}"),
            new Template("axiom", "rule", "A rule with a condition and a weight.",
                    "${1:fork}: ${2:F} when ${3:!inField} -> ${4:A [+F] F} : ${5:0.1}"),
            new Template("axiom", "rule with a chance", "A rule with a probability in each step.",
                    "${1:branch}: ${2:A} -> ${2:A} [+${3:F}] : chance ${4:0.02}"),
            new Template("tip", "tip", "A symbol that lays road straight on.",
                    "tip ${1:T} : ${2:district} { length = ${3:100 m} }"),
            new Template("if", "if", "A choice between two values.", "if ${1:true} then ${2:1} else ${3:0}"));

    private record Template(String keyword, String name, String description, String body) {
    }

    private Templates() {
    }

    /** @param allowed the keywords that may start where the word that is being typed does */
    static Stream<Completions.Completion> at(Set<String> allowed, String text, int start, int caret) {
        String indent = text.substring(text.lastIndexOf('\n', start - 1) + 1, start).replaceFirst("(?s)\\S.*", "");
        return ALL.stream().filter(each -> allowed.contains(each.keyword)
                && each.name.startsWith(text.substring(start, caret)))
                .map(each -> new Completions.Completion(start, each.body.replace("\n", TextChange.lineEnd(text)
                + indent), each.name + " - template", each.description));
    }
}
