package org.machinami.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WatchKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.machinami.registry.Extensions;

/** The language server, from the first request to the last. */
@NonNullByDefault({})
final class RuleServer implements LanguageServer {
    private LanguageClient client;
    private final OpenFiles files = new OpenFiles(faults -> client.publishDiagnostics(faults));
    private final Documents documents = new Documents(files);
    private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
    private boolean isShutDown;
    private boolean canWatch;

    /** Rechecks after files have changed on disk. */
    private final class Workspace implements WorkspaceService {
        @Override
        public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
            files.recheck(each -> true);
        }

        @Override
        public void didChangeConfiguration(DidChangeConfigurationParams params) {
            // There are no settings.
        }
    }

    boolean serve(InputStream in, OutputStream out) {
        ExecutorService threads = Executors.newCachedThreadPool();
        Launcher<LanguageClient> launcher = LSPLauncher.createServerLauncher(this, in, out, threads,
                messages -> messages);
        client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        threads.execute(() -> {
            try {
                listening.get();
                ended.complete(isShutDown);
            } catch (InterruptedException | ExecutionException e) {
                ended.complete(false);
            }
        });
        boolean orderly = ended.join();
        threads.shutdownNow();
        return orderly;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        Optional.ofNullable(params.getWorkspaceFolders())
                .map(folders -> folders.stream().map(folder -> folder.getUri()))
                .orElseGet(() -> Optional.ofNullable(params.getRootUri()).stream()).map(Positions::path)
                .forEach(files::addRoot);
        documents.setTakesSnippets(Optional.ofNullable(params.getCapabilities())
                .map(ClientCapabilities::getTextDocument).map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItem()).map(item -> item.getSnippetSupport()).orElse(false));
        canWatch = Optional.ofNullable(params.getCapabilities()).map(ClientCapabilities::getWorkspace)
                .map(workspace -> workspace.getDidChangeWatchedFiles())
                .map(watching -> watching.getDynamicRegistration())
                .orElse(false);
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "/")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(true);
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(
                new SemanticTokensLegend(Documents.tokenTypes(), List.of()), true));
        return CompletableFuture.completedFuture(new InitializeResult(offered,
                new ServerInfo("Machinami", Extensions.version())));
    }

    /** A client tells of changes on disk only if it is asked to. Any file may be a sheet, a terrain or a model. */
    @Override
    public void initialized(InitializedParams params) {
        if (canWatch) {
            List<FileSystemWatcher> watchers = List.of(
                    new FileSystemWatcher(Either.forLeft("**/*.{city,csv,tsv,txt,CSV}")),
                    new FileSystemWatcher(Either.forLeft("**/*"), WatchKind.Create | WatchKind.Delete));
            client.registerCapability(new RegistrationParams(List.of(new Registration("machinami.files",
                    "workspace/didChangeWatchedFiles", new DidChangeWatchedFilesRegistrationOptions(watchers)))));
        }
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server sends no traces.
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        isShutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(isShutDown);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return documents;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Workspace();
    }
}
