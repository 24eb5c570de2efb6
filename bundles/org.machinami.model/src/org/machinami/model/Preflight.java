package org.machinami.model;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.model.city.CityPackage;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a model file once before EMF does. It must be well-formed, of a known version and self-contained: EMF would
 * follow a document type or a foreign namespace to other files and hosts.
 */
final class Preflight extends DefaultHandler {
    private static final Set<String> NAMESPACES = Set.of(CityPackage.eNS_URI, "http://www.omg.org/XMI");

    private @Nullable Locator locator;
    private @Nullable String foreignNamespace;
    private boolean isModel;

    static void check(byte[] bytes) throws IOException {
        Preflight preflight = new Preflight();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.newSAXParser().parse(new ByteArrayInputStream(bytes), preflight);
        } catch (SAXParseException e) {
            throw preflight.isModel ? ModelFormatException.damaged("its XML is cut short or broken here",
                    e.getLineNumber(), e.getColumnNumber()) : notAModel();
        } catch (SAXException e) {
            throw e.getCause() instanceof ModelFormatException refusal ? refusal : notAModel();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void setDocumentLocator(@Nullable Locator newLocator) {
        locator = newLocator;
    }

    @Override
    public void startPrefixMapping(@Nullable String prefix, @Nullable String uri) {
        if (!NAMESPACES.contains(uri)) {
            foreignNamespace = uri;
        }
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String uri, String name, String qualifiedName, Attributes attributes)
            throws SAXException {
        if (!isModel) {
            if (!CityPackage.eNS_URI.equals(uri) || !"City".equals(name)) {
                throw new SAXException(notAModel());
            }
            checkVersion(attributes.getValue("formatVersion"));
            isModel = true;
        }
        if (foreignNamespace != null) {
            throw new SAXException(
                    ModelFormatException.damaged("it uses the unknown namespace " + foreignNamespace, line(), 1));
        }
    }

    private void checkVersion(@Nullable String version) throws SAXException {
        if (version == null || !version.matches("[1-9][0-9]{0,8}")) {
            throw new SAXException(ModelFormatException.damaged("it states no format version", line(), 1));
        }
        if (Integer.parseInt(version) > ModelFormat.VERSION) {
            throw new SAXException(new ModelFormatException("the model has format version " + version
                    + ", and this Machinami reads up to " + ModelFormat.VERSION + "; open it with a newer release",
                    line(), 1));
        }
    }

    private int line() {
        Locator current = locator;
        return current == null ? 0 : current.getLineNumber();
    }

    private static ModelFormatException notAModel() {
        return new ModelFormatException("this is not a city model; 'machinami run' writes one", 1, 1);
    }
}
