package org.machinami.ui.internal;

import java.util.ArrayList;
import java.util.List;

import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BulletList;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Turns a page of the manual into a text with styled runs, since not every system has a browser for SWT. */
final class Typesetter {
    private final StringBuilder text = new StringBuilder();
    private final List<Piece> pieces = new ArrayList<>();

    /** How a run looks. */
    enum Look { PLAIN, TITLE, HEADING, CODE, BOLD, ITALIC, LINK, PICTURE }

    /** @param target of a link or a picture */
    record Piece(int start, int length, Look look, String target) {
    }

    Typesetter(String markdown) {
        children(Parser.builder().extensions(List.of(TablesExtension.create())).build().parse(markdown), Look.PLAIN,
                "");
    }

    String text() {
        return text.toString();
    }

    /** In order. */
    List<Piece> pieces() {
        return pieces;
    }

    private void put(String words, Look look, String target) {
        pieces.add(new Piece(text.length(), words.length(), look, target));
        text.append(words);
    }

    private void children(Node parent, Look look, String target) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNext()) {
            set(node, look, target);
        }
    }

    private void set(Node node, Look look, String target) {
        if (node instanceof Text words) {
            put(words.getLiteral(), look, target);
        } else if (node instanceof Code code) {
            put(code.getLiteral(), look == Look.PLAIN ? Look.CODE : look, target);
        } else if (node instanceof FencedCodeBlock block) {
            put(block.getLiteral().indent(2), Look.CODE, "");
            text.append('\n');
        } else if (node instanceof Image picture) {
            put("\uFFFC", Look.PICTURE, picture.getDestination());
        } else if (node instanceof Link link) {
            children(node, Look.LINK, link.getDestination());
        } else if (!(node instanceof TableHead)) {
            // A row of a table reads as an item of a list, which also fits a narrow editor.
            if (node instanceof ListItem || node instanceof TableRow) {
                text.append("\u2022 ");
            } else if (node instanceof SoftLineBreak) {
                text.append(' ');
            } else if (node instanceof TableCell && node.getPrevious() != null && node.getFirstChild() != null) {
                text.append("  |  ");
            }
            children(node, lookOf(node, look), target);
            boolean endsLine = node instanceof TableRow || node instanceof TableBlock || node instanceof BulletList
                    || node instanceof OrderedList || node.getParent() instanceof ListItem;
            if (endsLine) {
                text.append('\n');
            } else if (node instanceof Paragraph || node instanceof Heading) {
                text.append("\n\n");
            }
        } else {
            children(node, Look.BOLD, "");
        }
    }

    private static Look lookOf(Node node, Look around) {
        if (node instanceof Heading heading) {
            return heading.getLevel() == 1 ? Look.TITLE : Look.HEADING;
        } else if (node instanceof StrongEmphasis) {
            return Look.BOLD;
        }
        return node instanceof Emphasis ? Look.ITALIC : around;
    }
}
