package org.machinami.dsl.syntax;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;

import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.machinami.dsl.syntax.ast.PhaseDecl;
import org.machinami.dsl.syntax.ast.StageDecl;

/** Says in plain words what the parser expected. */
@NonNullByDefault
public class SyntaxMessages extends SyntaxErrorMessageProvider {
    private static final String DECLARATION = "import, requires, param, let, fn, layer, override, grammar, "
            + "automaton, a table, city or experiment";
    private static final String MEMBER = "a rule such as 'name: F -> A F' on its own line, a declaration or '}'";
    private static final Map<String, String> TOKENS = Map.of("RULE_ID", "a name", "RULE_DIGITS", "digits",
            "RULE_STRING", "text in double quotes", "EOF", DECLARATION, "'|'", "'|' or ','");
    private static final Map<String, String> RULES = Map.ofEntries(Map.entry("RuleFile", DECLARATION),
            Map.entry("GrammarDecl", MEMBER),
            Map.entry("ImportDecl", "a library such as std.arterials, or a path in double quotes"),
            Map.entry("AxiomDecl", "a symbol, a turn or '['"),
            Map.entry("CityDecl", "a stage such as terrain or roads, a centre, a zone, a pin or '}'"),
            Map.entry("AutomatonDecl", "a let, 'born { ... }', 'yearly { ... }' or '}'"),
            Map.entry("PhaseDecl", "a state such as 'living = 0.5', or '}'"),
            Map.entry("TableDecl", "a row that starts its line with '|', a setting such as 'a = 1', a let or '}'"),
            Map.entry("TableRow", "a cell, and a '|' after each"),
            Map.entry("ExperimentDecl", "a line such as 'step = 50 m, 100 m', or '}'"),
            Map.entry("PinDecl", "a place such as (120 m, -40 m), or settings in braces"),
            Map.entry("ZoneDecl", "a corner such as (0, 1 km), or a path in double quotes"),
            Map.entry("StageDecl", "a generator, a grammar, a table or a path in double quotes"));
    private static final Map<String, String> HINTS = Map.of("and", "write && for 'and'", "or", "write || for 'or'",
            ";", "statements need no semicolon", "#", "comments start with //, and colours take double quotes", "'",
            "text takes double quotes",
            "\u2192", "write the arrow as ->", "||", "an empty cell needs a space between its bars",
            "chance", "write a colon before it", "<", "join two comparisons with &&");

    @Override
    @NonNullByDefault({})
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException error = context.getRecognitionException();
        // A token that the lexer began and could not finish comes with no exception.
        String message = error == null || error.token == null
                ? "this is no word, number or sign of the language; correct it"
                : describe(error, context);
        return new SyntaxErrorMessage(message, "syntax");
    }

    private static String describe(RecognitionException error, IParserErrorContext context) {
        boolean atEnd = error.token.getType() == Token.EOF;
        String found = atEnd ? "" : error.token.getText();
        String plain = Normalizer.normalize(found, Normalizer.Form.NFKC).replace('\u2212', '-')
                .replaceAll("[\u201C\u201D]", "\"");
        if (!plain.equals(found) && plain.equals(Normalizer.normalize(found, Normalizer.Form.NFC))) {
            return "'" + found + "' has an accent that is stored as a character of its own; type it again";
        }
        if (!plain.equals(found)) {
            return "'" + found + "' is a full-width or typographic character; type " + plain + " instead";
        }
        String hint = HINTS.get(found);
        if (context.getCurrentContext() instanceof StageDecl line && "center".equals(line.getName())) {
            hint = "the keyword is spelt 'centre'";
        } else if (context.getCurrentContext() instanceof PhaseDecl && found.equals("=")) {
            hint = "states stand inside 'born { ... }' or 'yearly { ... }'";
        }
        return "expected " + expected(error, context) + ", but " + (atEnd ? "the file ends" : "found " + show(found))
                + (hint == null ? "" : "; " + hint);
    }

    private static String expected(RecognitionException error, IParserErrorContext context) {
        AbstractRule rule = ruleAt(context.getCurrentNode());
        String byRule = RULES.getOrDefault(rule == null ? "RuleFile" : rule.getName(), "a number, a name or '('");
        if (error instanceof MismatchedTokenException mismatch) {
            String token = mismatch.expecting == Token.EOF ? "EOF" : context.getTokenNames()[mismatch.expecting];
            // After a list, its closing brace is only one of the things that could have come.
            boolean endsList = token.equals("'}'") && rule != null && RULES.containsKey(rule.getName());
            return endsList ? byRule : TOKENS.getOrDefault(token, token);
        }
        return byRule;
    }

    /** The innermost grammar rule that the parser is in. */
    private static @Nullable AbstractRule ruleAt(@Nullable INode node) {
        EObject element = node == null ? null : node.getGrammarElement();
        if (element instanceof RuleCall call) {
            return call.getRule();
        }
        return element == null ? null : GrammarUtil.containingRule(element);
    }

    private static String show(String text) {
        int type = Character.getType(text.charAt(0));
        boolean invisible = type == Character.CONTROL || type == Character.FORMAT
                || Character.isSpaceChar(text.charAt(0));
        if (type == Character.SURROGATE) {
            return "an emoji or a rare character";
        }
        return invisible ? String.format(Locale.ROOT, "the character U+%04X", (int) text.charAt(0)) : "'" + text + "'";
    }
}
