package org.machinami.ui.shared;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.fieldassist.ContentProposal;
import org.eclipse.jface.fieldassist.ContentProposalAdapter;
import org.eclipse.jface.fieldassist.IContentProposal;
import org.eclipse.jface.fieldassist.IContentProposalListener;
import org.eclipse.jface.fieldassist.TextContentAdapter;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.fieldassist.ContentAssistCommandAdapter;
import org.eclipse.ui.views.properties.PropertyDescriptor;

/** A property that is typed, or chosen from a list that typing narrows. */
@NonNullByDefault({})
final class AssistedProperty extends PropertyDescriptor {
    private final List<String> proposals;

    /** Stays open while its list has the focus. */
    private final class Editor extends TextCellEditor {
        private final ContentProposalAdapter assist;

        Editor(Composite parent) {
            super(parent);
            assist = new ContentAssistCommandAdapter(text, new TextContentAdapter(),
                    (typed, caret) -> proposals.stream().filter(word -> proposals.contains(typed)
                            || word.regionMatches(true, 0, typed, 0, typed.length())).map(ContentProposal::new)
                            .toArray(IContentProposal[]::new), null, null);
            assist.setAutoActivationCharacters(null);
            assist.setProposalAcceptanceStyle(ContentProposalAdapter.PROPOSAL_REPLACE);
            assist.addContentProposalListener((IContentProposalListener) chosen -> {
                fireApplyEditorValue();
                deactivate();
            });
        }

        @Override
        protected void doSetFocus() {
            super.doSetFocus();
            text.getDisplay().asyncExec(() -> {
                if (!text.isDisposed() && text.isVisible() && !proposals.isEmpty()) {
                    assist.openProposalPopup();
                }
            });
        }

        @Override
        protected void focusLost() {
            if (!assist.isProposalPopupOpen()) {
                super.focusLost();
            }
        }
    }

    AssistedProperty(String name, List<String> proposals) {
        super(name, name);
        this.proposals = proposals;
    }

    @Override
    public CellEditor createPropertyEditor(Composite parent) {
        return new Editor(parent);
    }
}
