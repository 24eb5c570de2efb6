package org.machinami.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;

/** The faults at a place, and then what the name there means. */
@NonNullByDefault({})
final class RuleHover extends DefaultTextHover {
    private final RuleEditor editor;

    RuleHover(ISourceViewer viewer, RuleEditor editor) {
        super(viewer);
        this.editor = editor;
    }

    /** JFace reads the texts of its pop-ups as HTML. */
    static String html(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        return new Region(offset, 0);
    }

    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        List<String> parts = new ArrayList<>();
        IAnnotationModel model = editor.viewer().getAnnotationModel();
        model.getAnnotationIterator().forEachRemaining(note -> {
            if (isFault(note) && model.getPosition(note).includes(region.getOffset())) {
                parts.add(html(note.getText()) + "<br>Ctrl+1 offers repairs.");
            }
        });
        editor.latest().filter(analysis -> analysis.text().equals(viewer.getDocument().get()))
                .flatMap(analysis -> analysis.mentionAt(region.getOffset()))
                .ifPresent(mention -> parts.add("<b>" + html(mention.signature()) + "</b>"
                + (mention.documentation().isEmpty() ? "" : "<br>" + html(mention.documentation()))));
        return parts.isEmpty() ? null : String.join("<br><br>", parts);
    }

    static boolean isFault(Annotation note) {
        return !note.isMarkedDeleted() && (note.getType().endsWith(".error") || note.getType().endsWith(".warning"));
    }
}
