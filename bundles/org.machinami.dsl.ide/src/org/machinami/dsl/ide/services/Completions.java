package org.machinami.dsl.ide.services;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.antlr.ContentAssistContextFactory;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.TextRegion;
import org.machinami.dsl.syntax.ide.CityIdeSetup;

import com.google.inject.Injector;

/** Content assist: text and caret in, plain values out. */
public final class Completions {
    private static final Injector INJECTOR = new CityIdeSetup().createInjectorAndDoEMFRegistration();

    /** Text that replaces what stands between an offset and the caret. */
    public record Completion(int start, String text, String label, String documentation) {
        /** A template's gap: its number, and what stands in it at first. */
        public static final Pattern GAP = Pattern.compile("\\$\\{(\\d):([^}]*)}");

        public boolean isTemplate() {
            return GAP.matcher(text).find();
        }

        /** The text with what stands in its gaps. */
        public String filled() {
            return GAP.matcher(text).replaceAll("$2");
        }
    }

    private Completions() {
    }

    /** @param file where the text is or will be saved, which its imports are relative to */
    public static List<Completion> at(Path file, String text, int caret, Map<Path, String> unsaved) {
        Optional<List<Completion>> paths = PathOffers.at(file, text, caret);
        if (paths.isPresent() || Colouring.of(text).stream().anyMatch(span -> span.offset() < caret
                && caret <= span.offset() + span.length() && (span.kind() == Colouring.Kind.COMMENT
                || span.kind() == Colouring.Kind.DOCUMENTATION))) {
            return paths.orElse(List.of());
        }
        List<Completion> words = words(file, text, caret, unsaved);
        int start = text.substring(0, caret).replaceFirst("\\p{L}*+\\z", "").length();
        Set<String> allowed = (start == caret ? words : words(file, text.substring(0, start) + text.substring(caret),
                start, unsaved)).stream().map(Completion::text).collect(Collectors.toSet());
        return Stream.concat(words.stream(), Templates.at(allowed, text, start, caret)).toList();
    }

    private static List<Completion> words(Path file, String text, int caret, Map<Path, String> unsaved) {
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            ContentAssistContextFactory factory = INJECTOR.getInstance(ContentAssistContextFactory.class);
            factory.setPool(pool);
            ContentAssistContext[] contexts = factory.create(text, new TextRegion(caret, 0), caret, load(file, text));
            IdeContentProposalAcceptor acceptor = INJECTOR.getInstance(IdeContentProposalAcceptor.class);
            CityProposalProvider provider = INJECTOR.getInstance(CityProposalProvider.class);
            provider.setUnsaved(unsaved);
            provider.createProposals(List.of(contexts), acceptor);
            Map<String, Completion> completions = new LinkedHashMap<>();
            for (ContentAssistEntry entry : acceptor.getEntries()) {
                int start = caret - entry.getPrefix().length();
                // Xtext also proposes what may follow the word being typed, which would run into it.
                boolean runsOn = start > 0 && Character.isLetterOrDigit(text.charAt(start - 1));
                if (!runsOn) {
                    completions.putIfAbsent(entry.getProposal(), new Completion(start, entry.getProposal(),
                            Objects.toString(entry.getLabel(), entry.getProposal()),
                            Objects.toString(entry.getDocumentation(), "")));
                }
            }
            return List.copyOf(completions.values());
        } finally {
            pool.shutdown();
        }
    }

    private static XtextResource load(Path file, String text) {
        XtextResource resource = INJECTOR.getInstance(XtextResource.class);
        resource.setURI(URI.createFileURI(file.toAbsolutePath().toString()));
        INJECTOR.getInstance(XtextResourceSet.class).getResources().add(resource);
        try {
            resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
                    Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }
}
