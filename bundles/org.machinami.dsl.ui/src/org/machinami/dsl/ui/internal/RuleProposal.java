package org.machinami.dsl.ui.internal;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.machinami.dsl.ide.internal.Completions;

/** A proposal that is filtered and applied against what was typed after it was computed. */
@NonNullByDefault({})
record RuleProposal(Completions.Completion completion) implements ICompletionProposal, ICompletionProposalExtension2 {
    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int typed = offset - completion.start();
        try {
            return typed >= 0 && completion.text().regionMatches(true, 0, document.get(completion.start(), typed), 0,
                    typed);
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        try {
            viewer.getDocument().replace(completion.start(), offset - completion.start(), completion.text());
        } catch (BadLocationException e) {
            ILog.get().error("Cannot insert " + completion.text(), e);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("JFace calls the other apply");
    }

    @Override
    public Point getSelection(IDocument document) {
        return new Point(completion.start() + completion.text().length(), 0);
    }

    @Override
    public String getDisplayString() {
        return completion.label();
    }

    /** The editor reads it as HTML. */
    @Override
    public String getAdditionalProposalInfo() {
        return completion.documentation().isEmpty() ? null
                : completion.documentation().replace("&", "&amp;").replace("<", "&lt;");
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // There is no preview to show.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // There is no preview to hide.
    }
}
