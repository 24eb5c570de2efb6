package org.machinami.dsl.ide.services;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.machinami.core.Diagnostic;
import org.machinami.core.Unit;
import org.machinami.dsl.compiler.SourceFile;
import org.machinami.dsl.syntax.ast.Declaration;
import org.machinami.dsl.syntax.ast.FnDecl;
import org.machinami.dsl.syntax.ast.ImportDecl;
import org.machinami.dsl.syntax.ast.LetDecl;
import org.machinami.dsl.syntax.ast.ParamDecl;
import org.machinami.dsl.syntax.ast.RuleDecl;
import org.machinami.dsl.syntax.ast.RuleSetDecl;
import org.machinami.dsl.syntax.ast.SymbolDecl;

/** Repairs for the faults of a text, by their codes. What a message proposes, its fix does. */
public final class QuickFixes {
    private static final Pattern MEANT =
            Pattern.compile("did you mean '(.+)'\\?|put spaces between symbols: (.+)|type (\\S+) instead|write (\\S+) "
                    + "for '|write the arrow as (->)");
    private static final Pattern MISSING_LINE = Pattern.compile("add the line: (.+)");
    private static final Pattern NEEDED = Pattern.compile("this is (.+), but (?:an? )?(.+) is needed here");
    private static final Pattern NUMBER = Pattern.compile("(-?[\\d.]+(?:[eE][-+]?\\d+)?)\\s*[\\p{L}%]?[\\p{L}\\d]*");
    /** How far back from its line's end a closing bracket is tried. */
    private static final int MAX_TRIES = 40;

    private final Analysis analysis;
    private final String text;
    private final Diagnostic fault;
    private final int offset;
    private final String marked;
    private final List<Fix> fixes = new ArrayList<>();

    /** A change, with what it does. */
    public record Fix(String title, TextChange change) {
    }

    private QuickFixes(Analysis analysis, Diagnostic fault) {
        this.analysis = analysis;
        this.fault = fault;
        text = analysis.text();
        offset = fault.location().offset();
        marked = text.substring(offset, offset + fault.location().length());
    }

    /** @param fault one of the analysis's diagnostics */
    public static List<Fix> of(Analysis analysis, Diagnostic fault) {
        QuickFixes quick = new QuickFixes(analysis, fault);
        if (fault.code().equals("import-cycle")) {
            quick.remove(ImportDecl.class, "Remove the import");
        } else if (analysis.program().check().stream().anyMatch(own -> own.message().equals(fault.message()))) {
            quick.collect();
        }
        return quick.fixes;
    }

    private void collect() {
        Matcher meant = MEANT.matcher(fault.message());
        if (meant.find()) {
            String word = IntStream.rangeClosed(1, meant.groupCount()).mapToObj(meant::group).filter(Objects::nonNull)
                    .findFirst().orElseThrow();
            replace("Change to '" + word + "'", word);
        }
        Matcher missing = MISSING_LINE.matcher(fault.message());
        if (missing.find()) {
            String line = missing.group(1);
            int start = NodeModelUtils.getNode(analysis.source().ast()).getOffset();
            // Not between a declaration and its documentation.
            int documented = text.lastIndexOf("/**", start);
            fixes.add(new Fix("Add '" + line + "'",
                    new TextChange(documented < 0 ? start : documented, 0, line + TextChange.lineEnd(text))));
        }
        switch (fault.code()) {
            case "wrong-type" -> giveUnit();
            case "unknown-unit" -> Unit.all().stream().map(Unit::symbol)
                    .filter(symbol -> symbol.regionMatches(true, 0, marked, 0, 1))
                    .forEach(symbol -> replace("Change to '" + symbol + "'", symbol));
            case "unbalanced-bracket" -> balance();
            case "never-fires" -> remove(RuleDecl.class, "Remove the rule");
            case "unused-symbol" -> remove(SymbolDecl.class, "Remove the symbol");
            case "unknown-symbol" -> around(RuleSetDecl.class).map(INode::getOffset)
                    .map(start -> text.indexOf('{', start) + 1)
                    .ifPresent(start -> fixes.add(new Fix("Declare the symbol '" + marked + "'",
                    new TextChange(start, 0, TextChange.lineEnd(text) + "  symbol " + marked))));
            case "negative-weight" -> {
                if (NUMBER.matcher(marked).matches()) {
                    replace("Make it positive", marked.substring(1));
                }
                replace("Keep it at 0 or above", "max(0, " + marked + ")");
            }
            case "chance-over-1" -> {
                if (marked.matches("[\\d.]+") && Double.parseDouble(marked) > 1 && Double.parseDouble(marked) <= 100) {
                    replace("Make it " + marked + " %", marked + " %");
                }
                int keyword = text.lastIndexOf("chance", offset - 1);
                fixes.add(new Fix("Make it a weight", new TextChange(keyword, offset - keyword, "")));
            }
            case "hidden-name" -> around(Declaration.class).filter(node -> node.getSemanticElement() instanceof LetDecl
                    || node.getSemanticElement() instanceof FnDecl
                    || node.getSemanticElement() instanceof ParamDecl param && param.getMin() == null
                    && param.getType() == null)
                    .ifPresent(node -> fixes.add(new Fix("Make it an override",
                    new TextChange(node.getOffset(), offset - node.getOffset(), "override "))));
            default -> { }
        }
    }

    private void replace(String title, String replacement) {
        fixes.add(new Fix(title, new TextChange(offset, marked.length(), replacement)));
    }

    private void giveUnit() {
        Matcher needed = NEEDED.matcher(fault.message());
        Matcher number = NUMBER.matcher(marked);
        if (needed.find()) {
            if (needed.group(2).equals("plain number") && number.matches()) {
                replace("Remove the unit", number.group(1));
            }
            for (Unit unit : Unit.all().stream().filter(each -> each.type().toString().equals(needed.group(2))).limit(2)
                    .toList()) {
                if (number.matches()) {
                    replace("Change to '" + number.group(1) + " " + unit.symbol() + "'", number.group(1) + " "
                            + unit.symbol());
                } else if (needed.group(1).equals("a plain number")) {
                    replace("Multiply by 1 " + unit.symbol(), (marked.matches("[\\p{L}\\d_]+") ? marked : "(" + marked
                            + ")") + " * 1 " + unit.symbol());
                }
            }
        }
    }

    private void balance() {
        int kind = "([{".indexOf(marked);
        if (kind < 0) {
            replace("Remove the '" + marked + "'", "");
            return;
        }
        String closer = ")]}".substring(kind, kind + 1);
        int lineStart = text.lastIndexOf('\n', offset) + 1;
        String indent = text.substring(lineStart, offset).replaceFirst("(?s)\\S.*", "");
        // The rest of its line, and the lines below that are indented further.
        Matcher block = Pattern.compile("\\V*(?:(?:\\R\\h*+)*\\R" + indent + "\\h+\\S\\V*)*").matcher(text)
                .region(offset, text.length());
        int end = block.lookingAt() ? block.end() : offset + 1;
        List<TextChange> tries = new ArrayList<>();
        if (closer.equals("}") && text.substring(offset, end).contains("\n")) {
            tries.add(new TextChange(end, 0, TextChange.lineEnd(text) + indent + closer));
        }
        List<Integer> ends = new ArrayList<>(Pattern.compile("[\\p{L}\\d_.]+|\\S").matcher(text).region(offset + 1, end)
                .results().map(token -> token.end()).toList());
        if (!closer.equals("]")) {
            // A formula or a body most likely runs to its end, and a branch is most likely short.
            Collections.reverse(ends);
        }
        ends.stream().limit(MAX_TRIES)
                .forEach(at -> tries.add(new TextChange(at, 0, closer.equals("}") ? " }" : closer)));
        List<TextChange> parsing = tries.stream()
                .filter(change -> new SourceFile("", analysis.file(), TextChange.apply(text, List.of(change)))
                .syntaxError() == null && !(closer.equals("]") && "+-".indexOf(text.charAt(change.offset() - 1)) >= 0))
                .toList();
        parsing.stream().filter(change -> !new Analysis(analysis.file(), TextChange.apply(text, List.of(change)),
                analysis.unsaved()).hasErrors()).findFirst().or(() -> parsing.stream().findFirst())
                        .or(() -> tries.stream().findFirst())
                        .ifPresent(change -> fixes.add(new Fix("Add the '" + closer + "'", change)));
    }

    private Optional<INode> around(Class<? extends EObject> kind) {
        INode leaf = NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(analysis.source().ast()).getRootNode(),
                offset);
        return Optional.ofNullable(EcoreUtil2.getContainerOfType(NodeModelUtils.findActualSemanticObjectFor(leaf),
                kind)).map(NodeModelUtils::getNode);
    }

    /** With its documentation, and with its lines if it has them to itself. */
    private void remove(Class<? extends EObject> kind, String title) {
        around(kind).ifPresent(node -> {
            int documented = text.substring(0, node.getOffset()).lastIndexOf("/**");
            int start = documented >= node.getTotalOffset() ? documented : node.getOffset();
            int lineStart = text.lastIndexOf('\n', start) + 1;
            Matcher rest = Pattern.compile("\\h*(\\R|\\z)").matcher(text).region(node.getEndOffset(), text.length());
            boolean alone = text.substring(lineStart, start).isBlank() && rest.lookingAt();
            fixes.add(new Fix(title, alone ? new TextChange(lineStart, rest.end() - lineStart, "")
                    : new TextChange(start, node.getEndOffset() - start, "")));
        });
    }
}
