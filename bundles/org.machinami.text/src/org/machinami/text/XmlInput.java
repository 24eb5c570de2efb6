package org.machinami.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/** Reads XML as a stream, in the encoding that it declares. No document type or external entity is ever resolved. */
public final class XmlInput {
    private static final Pattern DECLARED = Pattern.compile("<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']*)");
    private static final int HEAD = 200;

    private XmlInput() {
    }

    /** Is told of each start tag, and may read on to its end. */
    @FunctionalInterface
    public interface Visitor {
        void start(XMLStreamReader xml) throws XMLStreamException;
    }

    public static void read(InputStream bytes, Path file, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // Java 24 lowers these to 100,000, and counts each &amp; of a map. Without a DTD, no entity can grow.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(text(new BufferedInputStream(bytes), file));
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.DTD) {
                    throw fault(xml, file, "it declares a document type, which is not read; remove the DOCTYPE");
                } else if (event == XMLStreamConstants.START_ELEMENT) {
                    visitor.start(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new InputException("bad-xml",
                    e.getLocation() == null ? Location.of(file)
                            : Location.of(file, Math.max(0, e.getLocation().getLineNumber()),
                                    e.getLocation().getColumnNumber()),
                    "this XML is cut short or damaged (" + String.valueOf(e.getMessage())
                            .replaceFirst("(?s).*Message: ", "").replaceFirst("\\.$", "")
                            + "); fetch or export it again");
        }
    }

    public static InputException fault(XMLStreamReader xml, Path file, String message) {
        return new InputException("bad-xml",
                Location.of(file, xml.getLocation().getLineNumber(), xml.getLocation().getColumnNumber()), message);
    }

    /** A byte-order mark counts for more than the declaration, which editors leave as it was. */
    private static Reader text(InputStream in, Path file) throws IOException {
        in.mark(HEAD);
        Matcher declared = DECLARED.matcher(new String(in.readNBytes(HEAD), StandardCharsets.ISO_8859_1));
        in.reset();
        if (!declared.lookingAt() || declared.group(1).matches("(?i)utf.*")) {
            return InputFiles.reader(in);
        }
        try {
            return new InputStreamReader(in, Charset.forName(declared.group(1)));
        } catch (IllegalArgumentException e) {
            throw new InputException("encoding", Location.of(file, 1, 1),
                    "the encoding '" + declared.group(1) + "' is not known; save it as UTF-8");
        }
    }
}
