package org.machinami.dsl.ide.services;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.dsl.syntax.CityLexer;

/** Tells what each stretch of a text is, from the lexer alone, so that it is quick and survives syntax errors. */
public final class Colouring {
    /** What an editor gives a colour of its own. */
    public enum Kind {
        KEYWORD, COMMENT, DOCUMENTATION, TEXT, QUANTITY, RULE_NAME, SYMBOL, PARAMETER, FORMULA, SENSOR, RULE_SET, LOCAL,
                WORD
    }

    /** A stretch of the text. */
    public record Span(int offset, int length, Kind kind) {
    }

    private static final Set<String> DECLARES_SYMBOL = Set.of("tip", "link", "route", "symbol");

    /** Whether the tokens are those of a successor, or the next one is a predecessor or a declared symbol. */
    private boolean inSuccessor;
    private boolean nextIsSymbol;
    private boolean afterLabel;
    private boolean afterDigits;
    private int parentheses;
    /** The repeats and overlays that are open in a successor. */
    private int repeats;
    private int overlays;

    private Colouring() {
    }

    /** In order, and not overlapping; what is left out is plain. */
    public static List<Span> of(String text) {
        CityLexer lexer = new CityLexer();
        lexer.setCharStream(new ANTLRStringStream(text));
        List<Span> spans = new ArrayList<>();
        Colouring colouring = new Colouring();
        for (Token token = lexer.nextToken(); token.getType() != Token.EOF; token = lexer.nextToken()) {
            Kind kind = colouring.kind(token);
            if (kind != null && token instanceof CommonToken located) {
                int end = Math.min(text.length(), located.getStopIndex() + 1);
                spans.add(new Span(located.getStartIndex(), end - located.getStartIndex(), kind));
            }
        }
        return spans;
    }

    private @Nullable Kind kind(Token token) {
        String text = token.getText();
        int type = token.getType();
        if (text.startsWith("/*") || text.startsWith("//")) {
            return text.startsWith("/**") ? Kind.DOCUMENTATION : Kind.COMMENT;
        }
        if (type == CityLexer.RULE_WS || text.startsWith("\"")) {
            return type == CityLexer.RULE_WS ? null : Kind.TEXT;
        }
        boolean isSymbol = nextIsSymbol || inSuccessor && parentheses == 0;
        boolean isKeyword = type != CityLexer.RULE_ID && Character.isLetter(text.charAt(0));
        boolean isQuantity = type == CityLexer.RULE_DIGITS || type == CityLexer.RULE_UNIT
                || afterDigits && (text.equals(".") || text.equals("%"));
        boolean isStructure = nest(text);
        nextIsSymbol = DECLARES_SYMBOL.contains(text) || afterLabel;
        afterLabel = type == CityLexer.RULE_LABEL;
        afterDigits = type == CityLexer.RULE_DIGITS;
        if (text.equals("->") || text.equals("axiom")) {
            inSuccessor = true;
            parentheses = 0;
            repeats = 0;
            overlays = 0;
            return Kind.KEYWORD;
        }
        inSuccessor &= parentheses > 0 || isStructure || !(isKeyword || text.equals(":") || text.equals("}"));
        if (isQuantity || type == CityLexer.RULE_LABEL) {
            return isQuantity ? Kind.QUANTITY : Kind.RULE_NAME;
        }
        isSymbol &= type == CityLexer.RULE_ID || "+-[]".contains(text) || isStructure && "{}".contains(text);
        if (isKeyword) {
            return Kind.KEYWORD;
        }
        return isSymbol ? Kind.SYMBOL : null;
    }

    /** Follows the brackets, and tells whether the token opens or closes a repeat or an overlay. */
    private boolean nest(String text) {
        if (inSuccessor && parentheses == 1 && text.equals(":")) {
            // After a repeat's count come symbols again.
            parentheses = 0;
            repeats++;
        } else if (inSuccessor && parentheses == 0 && repeats > 0 && text.equals(")")) {
            repeats--;
        } else if (inSuccessor && (text.equals("{") || overlays > 0 && text.equals("}"))) {
            overlays += text.equals("{") ? 1 : -1;
        } else {
            if (text.equals("(")) {
                parentheses++;
            } else if (text.equals(")") && parentheses > 0) {
                parentheses--;
            }
            return false;
        }
        return true;
    }
}
