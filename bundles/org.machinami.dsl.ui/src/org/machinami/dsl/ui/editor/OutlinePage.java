package org.machinami.dsl.ui.editor;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.machinami.dsl.ide.services.Analysis;
import org.machinami.dsl.ide.services.Part;

/** The declarations of a rule file, for the Outline view. */
@NonNullByDefault({})
final class OutlinePage extends ContentOutlinePage {
    private final RuleEditor editor;

    OutlinePage(RuleEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        getTreeViewer().setContentProvider(new Branches(parentPart -> parentPart instanceof Part part ? part.parts()
                : (List<?>) parentPart));
        getTreeViewer().setLabelProvider(Branches.labels(each -> new StyledString(((Part) each).name())
                .append("  " + ((Part) each).keyword(), StyledString.QUALIFIER_STYLER)));
        getTreeViewer().setAutoExpandLevel(2);
        getTreeViewer().addSelectionChangedListener(event -> {
            if (event.getStructuredSelection().getFirstElement() instanceof Part part) {
                editor.selectAndReveal(part.label().offset(), part.label().length());
            }
        });
        editor.latest().ifPresent(this::show);
    }

    void show(Analysis analysis) {
        if (getControl() != null && !getControl().isDisposed()) {
            getTreeViewer().setInput(Part.outline(analysis));
        }
    }
}
