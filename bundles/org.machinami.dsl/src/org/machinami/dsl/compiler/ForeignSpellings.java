package org.machinami.dsl.compiler;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.Diagnostic;
import org.machinami.core.Location;

/** Knows how other languages, and the textbooks of L-systems, write what a line with a syntax error seems to mean. */
final class ForeignSpellings {
    private static final String SYMBOL = "\\w+(?:\\([\\w\\s,:]*\\))?";
    /** An optional name, a symbol, a colon and a condition before the arrow. */
    private static final Pattern COLON_CONDITION = Pattern
            .compile("(?U)(?:^|\\{)\\s*(?:(\\w+)\\s*:\\s*)?(" + SYMBOL + ")\\s*:\\s*+(?!" + SYMBOL
            + "\\s*(?:when\\b|-+>|:))(\\S.*?)\\s*-+>");
    private static final Pattern NAMELESS = Pattern.compile("(?U)^\\s*(" + SYMBOL + "(?:\\s+when\\b.*?)?)\\s*->");
    private static final Pattern TERNARY = Pattern.compile("\\?[^\"?]*:");
    private static final Pattern COMPARISON = Pattern.compile("=<|=>|<>|=/=|~=|===|(?<![=<>!])=(?!=)");
    private static final Map<String, String> OPERATORS =
            Map.of("=", "==", "===", "==", "=<", "<=", "=>", ">=", "<>", "!=", "=/=", "!=", "~=", "!=");
    /** Signs and words that no sound line has, each with ours. */
    private static final List<Map.Entry<Pattern, String>> STRANGERS = List.of(
            Map.entry(Pattern.compile("--+>"), "write -> for this arrow"),
            Map.entry(Pattern.compile("\\*\\*"), "a power is written with ^, as in 'n ^ 2'"),
            Map.entry(Pattern.compile("(?<=[\\p{L})] ?)%"), "% means per cent; write a remainder as 'mod(n, 2)'"),
            Map.entry(Pattern.compile("(?<=\\b(when|if) )not(?= +[\\w(])"), "write !(...) for 'not'"),
            Map.entry(Pattern.compile("(?<=[\\w)] )if\\b(?=((?!\\bthen\\b).)*->)"),
                    "the condition of a rule follows 'when'; write that for 'if'"));
    /** The text before an error that is inside a formula. */
    private static final Pattern IN_FORMULA = Pattern.compile("(?s).*(\\bwhen\\b(?!.*->)|\\bif\\b|=|\\|).*");

    private ForeignSpellings() {
    }

    /**
     * @param fault what the parser has found
     * @return the same fault with our spelling, if the line has another's
     */
    static Optional<Diagnostic> explain(Location fault, SourceFile file) {
        int lineStart = fault.offset() - fault.column() + 1;
        String line = file.text().substring(lineStart).lines().findFirst().orElse("").replaceFirst("//.*", "");
        int column = Math.min(fault.column() - 1, line.length());

        Matcher ternary = TERNARY.matcher(line);
        if (ternary.find()) {
            return error(file.at(lineStart + ternary.start(), 1),
                    "a choice has no '?'; write 'a ? b : c' as 'if a then b else c'");
        }
        for (Map.Entry<Pattern, String> stranger : STRANGERS) {
            Matcher sign = stranger.getKey().matcher(line);
            if (sign.find() && !line.substring(0, sign.start()).matches(".*(\"|/\\*|/$).*")) {
                return error(file.at(lineStart + sign.start(), sign.group().length()), stranger.getValue());
            }
        }
        Matcher rule = COLON_CONDITION.matcher(line);
        if (rule.find()) {
            String name = rule.group(1) == null ? "name" : rule.group(1);
            String condition = rule.group(3).equals("*") ? "" : " when " + withOurComparisons(rule.group(3));
            return error(fault, "a rule has a name, and its condition follows 'when'; write it as '" + name + ": "
                    + rule.group(2) + condition + " -> ...'");
        }
        Matcher nameless = NAMELESS.matcher(line);
        if (nameless.find()) {
            return error(fault, "a rule starts its line with a name; write it as 'name: " + nameless.group(1)
                    + " -> ...'");
        }
        return COMPARISON.matcher(line).results()
                .filter(sign -> sign.start() <= column && column < sign.end()
                        && IN_FORMULA.matcher(line.substring(0, sign.start())).matches())
                .findFirst().flatMap(sign -> error(file.at(lineStart + sign.start(), sign.group().length()),
                        "this is no comparison; write " + OPERATORS.get(sign.group()) + " for '" + sign.group() + "'"));
    }

    private static String withOurComparisons(String formula) {
        return COMPARISON.matcher(formula).replaceAll(sign -> OPERATORS.getOrDefault(sign.group(), sign.group()));
    }

    private static Optional<Diagnostic> error(Location location, String message) {
        return Optional.of(Diagnostic.error("syntax", location, message));
    }
}
