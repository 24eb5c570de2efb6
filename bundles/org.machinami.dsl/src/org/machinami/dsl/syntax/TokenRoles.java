package org.machinami.dsl.syntax;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.antlr.runtime.CharStream;
import org.antlr.runtime.Token;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Stages;

/**
 * The places where line ends matter, which spare the language semicolons. A name on the same line after a number is
 * its unit. A name that starts a line or a block, and has a colon after it, labels a rule. A bar that starts a line
 * starts a row. And a stage's name is a keyword only where a table follows it, so a new stage breaks no user's name.
 */
@NonNullByDefault
public final class TokenRoles {
    /** They start the next line of a city even on the same line, as in {@code centre 0, 0 roads G}. */
    private static final Map<String, DeclaredStage> STAGES = Stages.all().stream()
            .collect(Collectors.toMap(DeclaredStage::id, stage -> stage));

    /** As units they would be blamed in the wrong words. */
    private static final List<String> MISTAKES = List.of("and", "or");
    private static final Pattern TABLE_HEAD = Pattern.compile("(?U)\\s+\\w+\\s*(\\{|\\bextends\\b)");
    private static final int HEAD_LENGTH = 200;

    private final int name;
    private final int digits;
    private final int unit;
    private final int label;
    private final int stage;
    private final int row;
    private boolean startsLine = true;
    private boolean followsNumber;
    private int parentheses;
    private int braces;

    /** Takes token types, because the parser and content assist each have a lexer with its own. */
    public TokenRoles(int name, int digits, int unit, int label, int stage, int row) {
        this.name = name;
        this.digits = digits;
        this.unit = unit;
        this.label = label;
        this.stage = stage;
        this.row = row;
    }

    /** @param rest the text after the token */
    public Token assign(Token token, CharStream rest) {
        if (token.getType() == Token.EOF) {
            return token;
        }
        String text = token.getText();
        if (text.chars().allMatch(TokenRoles::isSpace) || text.startsWith("//") || text.startsWith("/*")) {
            boolean breaksLine = text.contains("\n") || text.contains("\r");
            startsLine |= breaksLine;
            followsNumber &= !breaksLine;
            return token;
        }
        if (token.getType() == name && followsNumber && !STAGES.containsKey(text) && !MISTAKES.contains(text)) {
            token.setType(unit);
        } else if (token.getType() == name && startsLine && parentheses == 0 && nextIsColon(rest)) {
            token.setType(label);
        } else if (token.getType() == name && mayStartTable(text) && nextIsTable(rest)) {
            token.setType(stage);
        } else if (startsLine && text.equals("|")) {
            token.setType(row);
        }
        switch (text) {
            case "(" -> parentheses++;
            case ")" -> parentheses = Math.max(0, parentheses - 1);
            case "{" -> braces++;
            case "}" -> braces = Math.max(0, braces - 1);
            default -> { }
        }
        startsLine = text.equals("{");
        followsNumber = token.getType() == digits;
        return token;
    }

    /** In braces it may be a symbol. The first six count there too, so that a missing brace is found at the table. */
    private boolean mayStartTable(String word) {
        DeclaredStage named = STAGES.get(word);
        return named != null && (braces == 0 || named.isAmongFirstSix());
    }

    private static boolean nextIsTable(CharStream rest) {
        StringBuilder head = new StringBuilder();
        for (int ahead = 1; ahead <= HEAD_LENGTH && rest.LA(ahead) != CharStream.EOF; ahead++) {
            head.append((char) rest.LA(ahead));
        }
        return TABLE_HEAD.matcher(head).lookingAt();
    }

    private static boolean nextIsColon(CharStream rest) {
        int ahead = 1;
        while (isSpace(rest.LA(ahead)) && rest.LA(ahead) != '\n' && rest.LA(ahead) != '\r') {
            ahead++;
        }
        return rest.LA(ahead) == ':';
    }

    private static boolean isSpace(int character) {
        return " \t\r\n\u00A0\u3000".indexOf(character) >= 0;
    }
}
