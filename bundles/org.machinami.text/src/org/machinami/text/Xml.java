package org.machinami.text;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

import org.machinami.core.io.ExportFolder;

/** Writes indented XML in UTF-8. Any text stays text. */
public final class Xml {
    private final XMLStreamWriter writer;
    private int depth;

    private Xml(XMLStreamWriter writer) {
        this.writer = writer;
    }

    /** What is written within an element. */
    @FunctionalInterface
    public interface Content {
        void write(Xml xml) throws XMLStreamException;
    }

    public static void save(ExportFolder folder, String name, Content document) {
        folder.write(name, out -> {
            try {
                Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
                XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
                writer.writeStartDocument("UTF-8", "1.0");
                document.write(new Xml(writer));
                writer.writeCharacters("\n");
                writer.flush();
                text.flush();
            } catch (XMLStreamException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
            }
        });
    }

    /** @param attributes names and values in turn */
    public Xml open(String name, Object... attributes) throws XMLStreamException {
        indent(depth++);
        writer.writeStartElement(name);
        return attributes(attributes);
    }

    public Xml empty(String name, Object... attributes) throws XMLStreamException {
        indent(depth);
        writer.writeEmptyElement(name);
        return attributes(attributes);
    }

    /** Ends the open element with a text. */
    public Xml close(Object text) throws XMLStreamException {
        writer.writeCharacters(plain(text));
        writer.writeEndElement();
        depth--;
        return this;
    }

    public Xml close() throws XMLStreamException {
        indent(--depth);
        writer.writeEndElement();
        return this;
    }

    private void indent(int level) throws XMLStreamException {
        writer.writeCharacters("\n" + "  ".repeat(level));
    }

    private Xml attributes(Object... attributes) throws XMLStreamException {
        for (int i = 0; i < attributes.length; i += 2) {
            writer.writeAttribute(String.valueOf(attributes[i]), plain(attributes[i + 1]));
        }
        return this;
    }

    /** XML has no way to write most control characters. */
    private static String plain(Object value) {
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        return text.chars().allMatch(each -> each >= ' ' && each < 0xFFFE) ? text
                : text.replaceAll("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]", "\uFFFD");
    }
}
