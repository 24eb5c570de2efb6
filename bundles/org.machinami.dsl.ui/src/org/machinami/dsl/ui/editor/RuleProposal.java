package org.machinami.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;

import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.machinami.dsl.ide.services.Completions;
import org.machinami.dsl.ide.services.TextChange;

/** A proposal that is filtered and applied against what was typed after it was computed. */
@NonNullByDefault({})
final class RuleProposal implements ICompletionProposal, ICompletionProposalExtension2 {
    private final Completions.Completion completion;
    private Point selection;

    RuleProposal(Completions.Completion completion) {
        this.completion = completion;
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        int typed = offset - completion.start();
        return typed >= 0 && completion.label().regionMatches(true, 0, document.get(), completion.start(), typed);
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        RuleFiles.apply(viewer.getDocument(), List.of(new TextChange(completion.start(), offset - completion.start(),
                completion.filled())));
        selection = new Point(completion.start() + completion.filled().length(), 0);
        try {
            if (completion.isTemplate()) {
                link(viewer);
            }
        } catch (BadLocationException e) {
            ILog.get().error("Cannot fill in " + completion.label(), e);
        }
    }

    /** Tab then goes from gap to gap. */
    private void link(ITextViewer viewer) throws BadLocationException {
        Map<Integer, LinkedPositionGroup> groups = new TreeMap<>();
        int dropped = 0;
        for (MatchResult gap : Completions.Completion.GAP.matcher(completion.text()).results().toList()) {
            int number = Integer.parseInt(gap.group(1));
            LinkedPositionGroup group = groups.computeIfAbsent(number, key -> new LinkedPositionGroup());
            group.addPosition(new LinkedPosition(viewer.getDocument(), completion.start() + gap.start() - dropped,
                    gap.group(2).length(), group.isEmpty() ? number : LinkedPositionGroup.NO_STOP));
            dropped += gap.group().length() - gap.group(2).length();
        }
        LinkedModeModel model = new LinkedModeModel();
        for (LinkedPositionGroup group : groups.values()) {
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI mode = new LinkedModeUI(model, viewer);
        mode.setExitPosition(viewer, selection.x, 0, Integer.MAX_VALUE);
        mode.enter();
        selection = new Point(mode.getSelectedRegion().getOffset(), mode.getSelectedRegion().getLength());
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("JFace calls the other apply");
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getDisplayString() {
        return completion.label();
    }

    @Override
    public String getAdditionalProposalInfo() {
        return completion.documentation().isEmpty() ? null : RuleHover.html(completion.documentation());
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
