package org.machinami.plugins;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import javax.xml.stream.XMLStreamReader;

import org.machinami.registry.Extensions;
import org.machinami.text.Spelling;
import org.machinami.text.XmlInput;

/** Checks the plugin.xml of a bundle before it is installed. The platform would pass over its faults in silence. */
final class PluginXml {
    private static final String ENTRY = "plugin.xml";
    private static final List<String> STAGE_ATTRIBUTES = List.of("id", "reads", "writes", "before", "reportedWith",
            "description");

    private final Path shown;
    private String point = "";

    private PluginXml(Path shown) {
        this.shown = shown;
    }

    /** @param given the file that the user named, which holds the bundle or is it */
    static void check(BundleJar bundle, Path given) throws IOException {
        try (ZipFile jar = new ZipFile(bundle.file().toFile())) {
            ZipEntry entry = jar.getEntry(ENTRY);
            if (entry == null) {
                return;
            }
            String text;
            try (InputStream in = jar.getInputStream(entry)) {
                // Old tools wrote a bare document type, which the platform accepts.
                text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
                        .replaceFirst("<!DOCTYPE[^>\\[]*>", "");
            }
            PluginXml xml = new PluginXml(given.resolve(ENTRY));
            XmlInput.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), xml.shown, xml::start);
        }
    }

    private void start(XMLStreamReader xml) {
        if (xml.getLocalName().startsWith("extension")) {
            point = String.valueOf(xml.getAttributeValue(null, "point"));
        } else if (point.equals(Extensions.CORE + "stages")) {
            for (int i = 0; i < xml.getAttributeCount(); i++) {
                String name = String.valueOf(xml.getAttributeLocalName(i));
                if (!STAGE_ATTRIBUTES.contains(name)) {
                    throw XmlInput.fault(xml, shown, "a stage has no attribute '" + name + "'; "
                            + Spelling.remedy(name, STAGE_ATTRIBUTES, "remove it"));
                }
            }
        }
    }
}
