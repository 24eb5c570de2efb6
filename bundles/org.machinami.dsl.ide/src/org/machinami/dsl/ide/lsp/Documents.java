package org.machinami.dsl.ide.lsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Colouring;
import org.machinami.dsl.ide.services.Completions;
import org.machinami.dsl.ide.services.Formatter;
import org.machinami.dsl.ide.services.Mention;
import org.machinami.dsl.ide.services.Part;
import org.machinami.dsl.ide.services.QuickFixes;
import org.machinami.dsl.ide.services.References;
import org.machinami.dsl.ide.services.TextChange;
import org.machinami.dsl.ide.services.TextPlace;

/** Answers the requests about one text, each at once and in the order of their coming. */
@NonNullByDefault({})
final class Documents implements TextDocumentService {
    private final OpenFiles files;
    private boolean takesSnippets;

    Documents(OpenFiles files) {
        this.files = files;
    }

    void setTakesSnippets(boolean takes) {
        takesSnippets = takes;
    }

    /** The protocol's name for each of our colours, in their order. */
    static List<String> tokenTypes() {
        return Arrays.stream(Colouring.Kind.values()).map(Documents::tokenType).distinct().toList();
    }

    private static String tokenType(Colouring.Kind kind) {
        return switch (kind) {
            case KEYWORD -> "keyword";
            case COMMENT, DOCUMENTATION -> "comment";
            case TEXT -> "string";
            case QUANTITY -> "number";
            case RULE_NAME -> "method";
            case SYMBOL -> "enumMember";
            case PARAMETER -> "variable";
            case FORMULA -> "function";
            case SENSOR -> "macro";
            case RULE_SET -> "class";
            case LOCAL -> "parameter";
            case WORD -> "property";
        };
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, BiFunction<Analysis,
            Positions, T> service) {
        try {
            Analysis analysis = files.get(document.getUri());
            return CompletableFuture.completedFuture(service.apply(analysis, new Positions(analysis.text())));
        } catch (InputException e) {
            return CompletableFuture.failedFuture(
                    new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, e.diagnostics().get(0)
                            .message(), null)));
        }
    }

    private <T> CompletableFuture<T> answer(TextDocumentPositionParams at, T nothing, BiFunction<Analysis,
            Mention, T> service) {
        return answer(at.getTextDocument(), (analysis, positions) -> {
            Optional<Mention> mention = analysis.mentionAt(positions.offset(at.getPosition()));
            return mention.isPresent() ? service.apply(analysis, mention.get()) : nothing;
        });
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        files.put(params.getTextDocument().getUri(), params.getTextDocument().getText());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        files.put(params.getTextDocument().getUri(), params.getContentChanges()
                .get(params.getContentChanges().size() - 1).getText());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        files.close(params.getTextDocument().getUri());
    }

    /** A file that was missing may be there now. */
    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        files.recheck(Analysis::hasErrors);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return answer(params.getTextDocument(), (analysis, positions) -> {
            int caret = positions.offset(params.getPosition());
            List<CompletionItem> items = new ArrayList<>();
            for (Completions.Completion each : Completions.at(analysis.file(), analysis.text(), caret, files.texts())) {
                CompletionItem item = new CompletionItem(each.label());
                boolean isSnippet = takesSnippets && each.isTemplate();
                // A client indents the lines of a snippet itself.
                String indent = analysis.text().substring(caret - positions.at(caret).getCharacter(), each.start())
                        .replaceFirst("(?s)\\S.*", "");
                item.setTextEdit(Either.forLeft(positions.edit(new TextChange(each.start(), caret - each.start(),
                        isSnippet ? each.text().replace("\n" + indent, "\n") : each.filled()))));
                item.setInsertTextFormat(isSnippet ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
                item.setFilterText(each.isTemplate() ? each.label() : each.text());
                item.setSortText(String.format(Locale.ROOT, "%04d", items.size()));
                item.setDocumentation(each.documentation());
                items.add(item);
            }
            return Either.forLeft(items);
        });
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return this.<Hover>answer(params, null, (analysis, mention) -> new Hover(new MarkupContent(MarkupKind.MARKDOWN,
                "```city\n" + mention.signature() + "\n```\n" + mention.documentation()), new Positions(analysis.text())
                .range(mention.place().offset(), mention.place().length())));
    }

    private Location location(TextPlace place, String text) {
        return new Location(files.uri(place.file()), new Positions(text).range(place.offset(), place.length()));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>,
            List<? extends LocationLink>>> definition(DefinitionParams params) {
        return answer(params, Either.forLeft(List.of()), (analysis, mention) -> Either.forLeft(mention.definition()
                .stream().map(place -> location(place, files.get(files.uri(place.file())).text())).toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        return answer(params, List.of(), (analysis, mention) -> {
            References references = new References(analysis, mention, files.all());
            return references.places().stream().filter(place -> params.getContext().isIncludeDeclaration()
                    || !mention.declarations().contains(place))
                    .map(place -> location(place, references.text(place.file()))).toList();
        });
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return this.<WorkspaceEdit>answer(params, null, (analysis, mention) -> {
            References references = new References(analysis, mention, files.all());
            Map<String, List<TextEdit>> edits = new TreeMap<>();
            references.rename(params.getNewName())
                    .forEach((file, changes) -> edits.put(files.uri(file), changes.stream()
                    .map(new Positions(references.text(file))::edit).toList()));
            return new WorkspaceEdit(edits);
        });
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return answer(params.getTextDocument(), (analysis, positions) -> Part.outline(analysis).stream()
                .map(part -> Either.<SymbolInformation, DocumentSymbol>forRight(symbol(part, positions))).toList());
    }

    private static DocumentSymbol symbol(Part part, Positions positions) {
        SymbolKind kind = switch (part.keyword()) {
            case "param", "override", "layer" -> SymbolKind.Variable;
            case "let", "fn" -> SymbolKind.Function;
            case "rule", "row" -> SymbolKind.Method;
            case "tip", "link", "route", "symbol" -> SymbolKind.EnumMember;
            case "setting", "stage", "pin" -> SymbolKind.Property;
            default -> SymbolKind.Class;
        };
        return new DocumentSymbol(part.name(), kind, positions.range(part.whole()), positions.range(part.label()),
                part.keyword(), part.parts().stream().map(inner -> symbol(inner, positions)).toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return answer(params.getTextDocument(), (analysis, positions) -> Part.folds(analysis).stream()
                .map(positions::range).map(range -> new FoldingRange(range.getStart().getLine(), range.getEnd()
                .getLine())).toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return answer(params.getTextDocument(), (analysis, positions) -> {
            String formatted = Formatter.format(analysis.file(), analysis.text());
            return formatted.equals(analysis.text()) ? List.of()
                    : List.of(positions.edit(new TextChange(0, analysis.text().length(), formatted)));
        });
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return answer(params.getTextDocument(), (analysis, positions) -> {
            List<Either<Command, CodeAction>> actions = new ArrayList<>();
            for (Diagnostic fault : analysis.diagnostics()) {
                int line = fault.location().line() - 1;
                boolean isAsked = params.getRange().getStart().getLine() <= line && line <= params.getRange().getEnd()
                        .getLine();
                for (QuickFixes.Fix fix : isAsked ? QuickFixes.of(analysis, fault) : List.<QuickFixes.Fix>of()) {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setDiagnostics(List.of(OpenFiles.convert(fault, positions)));
                    action.setEdit(new WorkspaceEdit(Map.of(params.getTextDocument().getUri(),
                            List.of(positions.edit(fix.change())))));
                    actions.add(Either.forRight(action));
                }
            }
            return actions;
        });
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return answer(params.getTextDocument(), (analysis, positions) -> {
            List<String> types = tokenTypes();
            List<Integer> data = new ArrayList<>();
            Position last = new Position(0, 0);
            for (Colouring.Span span : analysis.colours()) {
                // A token may not span lines.
                for (MatchResult piece : Pattern.compile("[^\r\n]+").matcher(analysis.text())
                        .region(span.offset(), span.offset() + span.length()).results().toList()) {
                    Position at = positions.at(piece.start());
                    Collections.addAll(data, at.getLine() - last.getLine(), at.getCharacter()
                            - (at.getLine() == last.getLine() ? last.getCharacter() : 0), piece.end() - piece.start(),
                                    types.indexOf(tokenType(span.kind())), 0);
                    last = at;
                }
            }
            return new SemanticTokens(data);
        });
    }
}
