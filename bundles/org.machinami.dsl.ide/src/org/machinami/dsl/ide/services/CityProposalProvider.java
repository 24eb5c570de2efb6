package org.machinami.dsl.ide.services;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;

/** Proposes the keywords that the grammar allows at the caret, and the names that fit there. */
@NonNullByDefault({})
public class CityProposalProvider extends IdeContentProposalProvider {
    /** Above Xtext's keywords. */
    private static final int NAME_PRIORITY = 10_000;

    /** An instance serves one request. */
    private final Map<Integer, Surroundings> surroundings = new HashMap<>();
    private Map<Path, String> unsaved = Map.of();

    void setUnsaved(Map<Path, String> texts) {
        unsaved = texts;
    }

    @Override
    protected void _createProposals(Assignment assignment, ContentAssistContext context,
            IIdeContentProposalAcceptor acceptor) {
        String slot = GrammarUtil.containingRule(assignment).getName() + "." + assignment.getFeature();
        List<Offer> offers = Offers.at(slot, () -> surroundings.computeIfAbsent(context.getOffset()
                - context.getPrefix().length(),
                        offset -> new Surroundings(Path.of(context.getResource().getURI().toFileString()),
                                context.getRootNode().getText(), offset, unsaved)));
        for (int i = 0; i < offers.size(); i++) {
            Offer offer = offers.get(i);
            if (offer.name().regionMatches(true, 0, context.getPrefix(), 0, context.getPrefix().length())) {
                ContentAssistEntry entry = new ContentAssistEntry();
                entry.setPrefix(context.getPrefix());
                entry.setProposal(offer.name());
                entry.setLabel(offer.label());
                entry.setDocumentation(offer.documentation());
                acceptor.accept(entry, NAME_PRIORITY - i);
            }
        }
        if (offers.isEmpty() && assignment.getTerminal() instanceof Alternatives choices) {
            choices.getElements().stream().filter(Keyword.class::isInstance)
                    .forEach(keyword -> createProposals(keyword, context, acceptor));
        }
    }

    /** Signs are quicker typed than chosen. */
    @Override
    protected boolean filterKeyword(Keyword keyword, ContentAssistContext context) {
        return Character.isLetter(keyword.getValue().charAt(0));
    }
}
