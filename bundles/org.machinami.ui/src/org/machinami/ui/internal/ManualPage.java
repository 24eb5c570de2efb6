package org.machinami.ui.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.machinami.dsl.ide.services.LibraryFiles;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.plugins.Installation;
import org.machinami.text.InputFiles;

/** Shows a page of the manual. Links lead to its other pages, and to libraries and examples. */
@NonNullByDefault({})
public final class ManualPage extends PageEditor {
    private static final int MARGIN = 14;

    private final Path folder = Installation.home().resolve("docs");
    private final Map<String, Image> pictures = new HashMap<>();
    private StyledText text;
    private LocalResourceManager resources;
    private Typesetter page;
    private int setFor;

    @Override
    public void createPartControl(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        resources = new LocalResourceManager(JFaceResources.getResources(), text);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        page = new Typesetter(InputFiles.text(folder.resolve(getEditorInput().getName())));
        setPartName(page.text().lines().findFirst().orElse(""));
        text.setText(page.text());
        text.addListener(SWT.Resize, event -> style());
        text.addListener(SWT.Dispose, event -> pictures.values().forEach(Image::dispose));
        text.addPaintObjectListener(event -> Optional.ofNullable(pictures.get(event.style.data))
                .ifPresent(picture -> event.gc.drawImage(picture, event.x, event.y + event.ascent
                - event.style.metrics.ascent)));
        text.addListener(SWT.MouseUp, event -> {
            int offset = text.getOffsetAtPoint(new Point(event.x, event.y));
            page.pieces().stream().filter(piece -> piece.look() == Typesetter.Look.LINK && text.getSelectionCount() == 0
                    && piece.start() <= offset && offset < piece.start() + piece.length()).findFirst()
                    .ifPresent(link -> follow(link.target()));
        });
    }

    /** Pictures are as wide as the text. */
    private void style() {
        int width = Math.max(200, text.getClientArea().width - 2 * MARGIN - 4);
        if (width != setFor) {
            setFor = width;
            pictures.values().forEach(Image::dispose);
            pictures.clear();
            text.setStyleRanges(page.pieces().stream().filter(piece -> piece.look() != Typesetter.Look.PLAIN)
                    .map(this::style).toArray(StyleRange[]::new));
        }
    }

    private StyleRange style(Typesetter.Piece piece) {
        StyleRange range = new StyleRange(piece.start(), piece.length(), null, null);
        range.data = piece.target();
        switch (piece.look()) {
            case TITLE, HEADING -> range.font = resources.create(JFaceResources.getDefaultFontDescriptor()
                    .increaseHeight(piece.look() == Typesetter.Look.TITLE ? 8 : 3).withStyle(SWT.BOLD));
            case CODE -> range.font = JFaceResources.getTextFont();
            case LINK -> {
                range.underline = true;
                range.foreground = JFaceColors.getHyperlinkText(text.getDisplay());
            }
            case PICTURE -> {
                ImageData whole = new ImageData(folder.resolve(piece.target()).toString());
                Rectangle size = pictures.computeIfAbsent(piece.target(), key -> new Image(text.getDisplay(),
                        Pictures.scaled(whole, Math.min(setFor, whole.width)))).getBounds();
                range.metrics = new GlyphMetrics(size.height, 0, size.width);
            }
            default -> range.fontStyle = piece.look() == Typesetter.Look.BOLD ? SWT.BOLD : SWT.ITALIC;
        }
        return range;
    }

    private void follow(String target) {
        String[] parts = target.split("#");
        if (parts[0].contains("/std/")) {
            RuleFiles.open(LibraryFiles.pathOf("std." + parts[0].replaceAll(".*/|\\.city", "")));
        } else if (parts[0].startsWith("../examples/") && parts[0].endsWith(".city")) {
            RuleFiles.open(Projects.examples().resolve(parts[0].substring("../examples/".length())));
        } else if (parts[0].isEmpty() || Files.isRegularFile(folder.resolve(parts[0])) && parts[0].endsWith(".md")) {
            new Page(parts[0].isEmpty() ? getEditorInput().getName() : parts[0]).open();
            if (parts.length > 1 && getSite().getPage().getActiveEditor() instanceof ManualPage opened) {
                opened.reveal(parts[1]);
            }
        }
    }

    private void reveal(String anchor) {
        page.pieces().stream().filter(piece -> piece.look() == Typesetter.Look.HEADING)
                .map(piece -> text.getLineAtOffset(piece.start()))
                .filter(line -> text.getLine(line).toLowerCase(Locale.ROOT).replace(' ', '-').replaceAll("[^\\w-]", "")
                .equals(anchor)).findFirst().ifPresent(text::setTopIndex);
    }

    @Override
    public void setFocus() {
        text.setFocus();
    }
}
