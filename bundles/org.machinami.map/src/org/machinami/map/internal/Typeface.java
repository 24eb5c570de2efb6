package org.machinami.map.internal;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;

/**
 * Text as outlines, from a font that ships with the product. Java's own text needs fonts and fontconfig on the machine,
 * and comes out differently on each.
 */
public final class Typeface {
    public static final Typeface REGULAR = new Typeface("Roboto-Regular.ttf");
    public static final Typeface MEDIUM = new Typeface("Roboto-Medium.ttf");

    private final TrueTypeFont font;
    private final Map<Integer, Glyph> glyphs = new ConcurrentHashMap<>();

    /** At a size of 1, with y down. */
    record Glyph(Shape outline, double advance) {
    }

    private Typeface(String file) {
        try (InputStream in = Typeface.class.getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/" + file)) {
            font = new TTFParser(false, true).parse(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double width(String text, double size) {
        return size * glyphs(text).stream().mapToDouble(Glyph::advance).sum();
    }

    /** @param anchor the share of the text's width that lies left of x; y is the baseline */
    public Shape outline(String text, double size, double x, double y, double anchor) {
        Path2D path = new Path2D.Double();
        double left = x - anchor * width(text, size);
        for (Glyph glyph : glyphs(text)) {
            path.append(glyph.outline().getPathIterator(new AffineTransform(size, 0, 0, size, left, y)), false);
            left += size * glyph.advance();
        }
        return path;
    }

    private List<Glyph> glyphs(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).codePoints()
                .mapToObj(character -> glyphs.computeIfAbsent(character, this::load)).toList();
    }

    private synchronized Glyph load(int character) {
        try {
            int id = font.getUnicodeCmapLookup().getGlyphId(Character.isWhitespace(character) ? ' ' : character);
            double scale = 1.0 / font.getUnitsPerEm();
            GlyphData data = font.getGlyph().getGlyph(id);
            Glyph own = new Glyph(AffineTransform.getScaleInstance(scale, -scale).createTransformedShape(
                    data == null ? new Path2D.Double() : data.getPath()), font.getAdvanceWidth(id) * scale);
            // Glyph 0 is the box that stands for a missing character.
            return id == 0 ? SystemFonts.glyph(character).orElse(own) : own;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
