package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.dsl.compiler.SourceFile;
import org.machinami.dsl.syntax.ast.CityDecl;
import org.machinami.dsl.syntax.ast.ExperimentDecl;
import org.machinami.dsl.syntax.ast.OverlayItem;
import org.machinami.dsl.syntax.ast.PropertyDecl;
import org.machinami.dsl.syntax.ast.RuleDecl;
import org.machinami.dsl.syntax.ast.RuleFile;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.SuccessorItem;
import org.machinami.dsl.syntax.ast.SymbolDecl;
import org.machinami.dsl.syntax.ast.TableRow;
import org.machinami.dsl.syntax.ast.TurnItem;
import org.machinami.dsl.syntax.ast.UnaryExpr;

/**
 * Indents, spaces and aligns a text. Line breaks have meaning in the language, so it keeps every one, and every
 * comment.
 */
public final class Formatter {
    private static final int INDENT = 2;

    private final List<Line> lines = new ArrayList<>();
    private final Set<Integer> statements = new HashSet<>();

    /** @param gap the white space before it in its line */
    private record Token(String text, int offset, int gap, boolean isKeyword, boolean isComment,
            @Nullable EObject part) {
        boolean is(String sign, Class<?> kind) {
            return text.equals(sign) && isKeyword && kind.isInstance(part);
        }

        boolean isBrace(String sign) {
            return text.equals(sign) && !(part instanceof OverlayItem);
        }
    }

    /** The tokens between two line breaks. */
    private static final class Line {
        final List<Token> tokens = new ArrayList<>();
        int indent;

        boolean isComment() {
            return tokens.stream().allMatch(Token::isComment);
        }
    }

    private Formatter() {
    }

    /** @throws InputException if the text has a syntax error */
    public static String format(Path file, String text) {
        SourceFile source = new SourceFile(file.toString(), file, text);
        Diagnostic error = source.syntaxError();
        if (error != null) {
            throw new InputException(List.of(error));
        }
        if (NodeModelUtils.getNode(source.ast()) == null) {
            return text;
        }
        Formatter formatter = new Formatter();
        formatter.read(source.ast());
        formatter.indent();
        return formatter.print().replace("\n", TextChange.lineEnd(text));
    }

    private void read(RuleFile ast) {
        ast.eAllContents().forEachRemaining(part -> {
            EObject owner = part.eContainer();
            if (owner == ast || owner instanceof RuleSetDecl || owner instanceof CityDecl
                    || owner instanceof ExperimentDecl
                    || part instanceof PropertyDecl) {
                statements.add(NodeModelUtils.getNode(part).getOffset());
            }
        });
        lines.add(new Line());
        int gap = 0;
        for (ILeafNode leaf : NodeModelUtils.getNode(ast).getRootNode().getLeafNodes()) {
            String text = leaf.getText().replaceAll("\r\n?", "\n");
            boolean isComment = leaf.isHidden() && text.startsWith("/");
            if (leaf.isHidden() && !isComment) {
                text.chars().filter(character -> character == '\n').forEach(end -> lines.add(new Line()));
                gap = text.substring(text.lastIndexOf('\n') + 1).replace("\t", " ".repeat(INDENT)).length();
            } else if (!text.isEmpty()) {
                lines.get(lines.size() - 1).tokens.add(new Token(text.stripTrailing(), leaf.getOffset(), gap,
                        leaf.getGrammarElement() instanceof Keyword, isComment,
                                NodeModelUtils.findActualSemanticObjectFor(leaf)));
                gap = 0;
            }
        }
    }

    /** A line that carries a statement on keeps its distance from that statement's first. */
    private void indent() {
        int depth = 0;
        int shift = 0;
        List<Line> comments = new ArrayList<>();
        for (Line line : lines) {
            if (line.isComment()) {
                comments.add(line);
                continue;
            }
            Token first = line.tokens.stream().filter(token -> !token.isComment()).findFirst().orElseThrow();
            int was = line.tokens.get(0).gap();
            if (first.isBrace("}") || first.isBrace("{") || statements.contains(first.offset())) {
                line.indent = INDENT * (first.isBrace("}") ? depth - 1 : depth);
                shift = line.indent - was;
            } else {
                line.indent = Math.max(INDENT * (depth + 1), was + shift);
            }
            comments.forEach(comment -> comment.indent = line.indent + (first.isBrace("}") ? INDENT : 0));
            comments.clear();
            depth += (int) line.tokens.stream().filter(token -> token.isBrace("{")).count();
            depth -= (int) line.tokens.stream().filter(token -> token.isBrace("}")).count();
        }
    }

    private String print() {
        StringBuilder out = new StringBuilder();
        List<List<String>> group = new ArrayList<>();
        String shape = "";
        for (Line line : lines) {
            List<String> cells = cells(line);
            String own = "";
            if (!line.tokens.isEmpty()) {
                if (line.isComment()) {
                    own = shape;
                } else if (line.tokens.get(0).part() instanceof TableRow) {
                    own = "row" + line.tokens.stream().filter(token -> token.is("|", TableRow.class)).count();
                } else if (cells.size() > 1) {
                    own = "rule";
                }
            }
            if (!own.equals(shape) || own.isEmpty()) {
                out.append(Columns.align(group, shape.equals("rule")));
                group.clear();
            }
            shape = own;
            if (!line.tokens.isEmpty()) {
                group.add(cells);
            } else if (!out.isEmpty() && !out.substring(Math.max(0, out.length() - 2)).equals("\n\n")) {
                out.append('\n');
            }
        }
        return (out + Columns.align(group, shape.equals("rule"))).stripTrailing() + "\n";
    }

    /** The parts that line up with those of its neighbours; one for a line that is neither a rule nor a row. */
    private static List<String> cells(Line line) {
        List<Token> tokens = line.tokens;
        boolean isRule = !tokens.isEmpty() && tokens.get(0).part() instanceof RuleDecl && !tokens.get(0).isKeyword()
                && !tokens.get(0).isComment() && tokens.size() > 2 && tokens.get(1).text().equals(":");
        boolean isRow = !tokens.isEmpty() && !tokens.get(0).isComment() && tokens.get(0).part() instanceof TableRow;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder(" ".repeat(line.indent));
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (isRule && (i == 2 || token.is("->", RuleDecl.class) || i > 2 && token.is(":", RuleDecl.class)) || isRow
                    && i > 0 && token.is("|", TableRow.class)) {
                cells.add(cell.toString());
                cell.setLength(0);
            } else if (i > 0) {
                cell.append(" ".repeat(gap(tokens.get(i - 1), token)));
            }
            cell.append(i > 0 ? token.text() : shifted(token.text(), line.indent - token.gap()));
        }
        cells.add(cell.toString());
        return cells;
    }

    /** The further lines of a comment move with its first. */
    private static String shifted(String text, int by) {
        return by >= 0 ? text.replaceAll("\n(?!\n)", "\n" + " ".repeat(by)) : text.replaceAll("\n {0," + -by + "}",
                "\n");
    }

    private static int gap(Token before, Token token) {
        String left = before.text();
        String right = token.text();
        if (token.isComment() || before.isComment()) {
            return Math.max(1, token.gap());
        }
        boolean isCall = right.equals("(") && before.part() == token.part()
                && (!before.isKeyword() || token.part() instanceof TurnItem);
        boolean namesType = right.equals(":") && !(token.part() instanceof SymbolDecl)
                && !(token.part() instanceof RuleDecl rule && !(before.part() == rule && left.equals(rule.getName())
                && !before.isKeyword()));
        boolean isSign = before.isKeyword() && before.part() instanceof UnaryExpr sign
                && left.equals(sign.getOperator());
        if (left.equals("(") || left.equals(".") || Set.of(")", ",", ".").contains(right) || isCall || namesType
                || isSign) {
            return 0;
        }
        // How symbols hug their turns and brackets, and numbers their dots and per cent signs, is a matter of taste.
        boolean inSuccessor = before.part() instanceof SuccessorItem && token.part() instanceof SuccessorItem
                && !left.equals(":") && !left.equals(",");
        return inSuccessor || left.equals("..") || right.equals("..") || right.equals("%") || left.equals("{")
                && right.equals("}") ? Math.min(1, token.gap()) : 1;
    }
}
