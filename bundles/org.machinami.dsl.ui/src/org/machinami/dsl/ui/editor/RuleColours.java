package org.machinami.dsl.ui.editor;

import java.util.Collection;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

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
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.PlatformUI;
import org.machinami.dsl.ide.services.Colouring;
import org.machinami.dsl.ide.services.Mention;
import org.machinami.dsl.ide.services.TextChange;

/** Colours the whole text after each edit: one character can open a comment or a successor. */
@NonNullByDefault({})
final class RuleColours extends PresentationReconciler implements IPresentationDamager, IPresentationRepairer {
    private static final Set<Colouring.Kind> BOLD = EnumSet.of(Colouring.Kind.KEYWORD, Colouring.Kind.SYMBOL,
            Colouring.Kind.RULE_SET);

    private final RuleEditor editor;
    private IDocument document;

    RuleColours(RuleEditor editor) {
        this.editor = editor;
        setDamager(this, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(this, IDocument.DEFAULT_CONTENT_TYPE);
    }

    /** From the set that reads on the text's background. */
    static Color colour(Colouring.Kind kind, StyledText text) {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry()
                .get("org.machinami.dsl.ui." + kind + (text.getBackground().getRGB().getHSB()[2] < 0.5 ? ".dark" : ""));
    }

    @Override
    public void setDocument(IDocument newDocument) {
        document = newDocument;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        return new Region(0, document.getLength());
    }

    /** Until the analysis has caught up, names outside the change keep the colours that it gave them. */
    private Collection<Colouring.Span> spans(String text) {
        TreeMap<Integer, Colouring.Span> spans = new TreeMap<>();
        Colouring.of(text).forEach(span -> spans.put(span.offset(), span));
        editor.latest().ifPresent(analysis -> {
            TextChange change = TextChange.between(analysis.text(), text);
            for (Mention mention : analysis.mentions()) {
                int start = mention.place().offset();
                boolean isBefore = mention.place().end() < change.offset() || text.equals(analysis.text());
                int offset = isBefore ? start : start + text.length() - analysis.text().length();
                Map.Entry<Integer, Colouring.Span> under = spans.floorEntry(offset);
                if ((isBefore || start > change.offset() + change.length()) && mention.kind() != Colouring.Kind.TEXT
                        && (under == null || under.getKey() + under.getValue().length() <= offset || under.getValue()
                        .kind() == Colouring.Kind.SYMBOL)) {
                    spans.put(offset, new Colouring.Span(offset, mention.place().length(), mention.kind()));
                }
            }
        });
        return spans.values();
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
        int start = damage.getOffset();
        int end = start + damage.getLength();
        presentation.setDefaultStyleRange(new StyleRange(start, end - start, null, null));
        for (Colouring.Span span : spans(document.get())) {
            int from = Math.max(start, span.offset());
            int to = Math.min(end, span.offset() + span.length());
            if (from < to) {
                int slant = span.kind() == Colouring.Kind.SENSOR ? SWT.ITALIC : SWT.NORMAL;
                int style = BOLD.contains(span.kind()) ? SWT.BOLD : slant;
                presentation.addStyleRange(
                        new StyleRange(from, to - from, colour(span.kind(), editor.viewer().getTextWidget()), null,
                        style));
            }
        }
    }
}
