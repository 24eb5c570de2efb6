package org.machinami.map.internal;

import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.AffineTransform;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's fonts, for characters that the product's font lacks. Nothing loads them before that. */
final class SystemFonts {
    /** Tried first, because a Chinese font would draw some Japanese names in other forms. */
    private static final List<String> PREFERRED = List.of("Noto Sans CJK JP", "Noto Sans JP", "Hiragino Sans",
            "Yu Gothic", "Meiryo", "IPAexGothic", "IPAGothic");
    /** Large enough that hinting does not bend the outline. */
    private static final int SIZE = 1000;

    private SystemFonts() {
    }

    static Optional<Typeface.Glyph> glyph(int character) {
        try {
            // Real families in a fixed order: what a logical font stands for depends on the locale.
            List<String> installed = Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment()
                    .getAvailableFontFamilyNames(Locale.ROOT)).sorted().toList();
            List<String> logical = List.of(Font.DIALOG, Font.DIALOG_INPUT, Font.MONOSPACED, Font.SANS_SERIF,
                    Font.SERIF);
            return Stream.concat(PREFERRED.stream().filter(installed::contains), installed.stream())
                    .filter(family -> !logical.contains(family)).map(family -> new Font(family, Font.PLAIN, SIZE))
                    .filter(font -> font.canDisplay(character)).findFirst().map(font -> outline(font, character));
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            // Which of these a machine without fonts throws depends on what it lacks.
            return Optional.empty();
        }
    }

    private static Typeface.Glyph outline(Font font, int character) {
        GlyphVector glyph = font.createGlyphVector(new FontRenderContext(null, true, true),
                Character.toChars(character));
        return new Typeface.Glyph(AffineTransform.getScaleInstance(1.0 / SIZE, 1.0 / SIZE)
                .createTransformedShape(glyph.getOutline()), glyph.getLogicalBounds().getWidth() / SIZE);
    }
}
