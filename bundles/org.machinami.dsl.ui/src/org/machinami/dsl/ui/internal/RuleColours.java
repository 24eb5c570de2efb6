package org.machinami.dsl.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.ui.PlatformUI;
import org.machinami.dsl.ide.internal.Colouring;

/** Colours the whole text after each edit: one character can open a comment or a successor. */
@NonNullByDefault({})
public final class RuleColours extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {
    private IDocument document;

    public RuleColours() {
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void setDocument(IDocument newDocument) {
        document = newDocument;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(0, document.getLength());
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int start = damage.getOffset();
        int end = start + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
        for (Colouring.Span span : Colouring.of(document.get())) {
            int from = Math.max(start, span.offset());
            int to = Math.min(end, span.offset() + span.length());
            if (from < to) {
                boolean bold = span.kind() == Colouring.Kind.KEYWORD || span.kind() == Colouring.Kind.SYMBOL;
                presentation.addStyleRange(new StyleRange(from, to - from, PlatformUI.getWorkbench().getThemeManager()
                        .getCurrentTheme().getColorRegistry().get("org.machinami.dsl.ui." + span.kind()), null,
                        bold ? SWT.BOLD : SWT.NORMAL));
            }
        }
    }
}
