package org.machinami.model;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.model.city.City;
import org.machinami.model.city.CityPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a model's XMI in one pass. EMF's loader takes several times as long, and would follow a document type or a
 * foreign namespace to other files and hosts.
 */
@NonNullByDefault({})
final class ModelReader extends DefaultHandler {
    private static final String XMI = "http://www.omg.org/XMI";

    private static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";

    /** By prefix. */
    private final Map<String, String> namespaces = new HashMap<>();
    private final Assembly assembly = new Assembly();
    private final Deque<Assembly.Part> open = new ArrayDeque<>();
    private final StringBuilder text = new StringBuilder();
    private List<Migration> migrations = List.of();
    private Locator locator;
    private City city;
    /** The attribute whose value is the text of the present element, if any. */
    private EStructuralFeature spelled;

    private ModelReader() {
    }

    static @NonNull City read(Reader xml) throws IOException {
        ModelReader reader = new ModelReader();
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            SAXParser parser = factory.newSAXParser();
            // Java 24 lowers these to 100,000, and counts each &amp; of a name. Without a DTD, no entity can grow.
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", 0);
            parser.parse(new InputSource(xml), reader);
        } catch (SAXParseException e) {
            throw reader.city == null ? notAModel() : ModelFormatException
                    .damaged("its XML is cut short or broken here", e.getLineNumber(), e.getColumnNumber());
        } catch (SAXException e) {
            throw e.getCause() instanceof ModelFormatException refusal ? refusal : notAModel();
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
        reader.assembly.finish();
        return Objects.requireNonNull(reader.city);
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String local, String name, Attributes attributes) throws SAXException {
        try {
            if (city == null) {
                checkRoot(name, attributes);
                city = (City) begin(CityPackage.Literals.CITY, attributes);
                return;
            }
            Assembly.Part parent = open.getFirst();
            EStructuralFeature feature = parent.feature(name, locator.getLineNumber(), locator.getColumnNumber());
            if (spelled == null && feature instanceof EReference reference && reference.isContainment()) {
                parent.put(reference, begin(reference.getEReferenceType(), attributes));
            } else if (spelled == null && feature instanceof EAttribute) {
                spelled = feature;
                text.setLength(0);
            } else {
                throw parent.illegal(feature);
            }
        } catch (ModelFormatException e) {
            throw new SAXException(e);
        }
    }

    private @NonNull EObject begin(EClass declared, Attributes attributes) throws ModelFormatException {
        int line = locator.getLineNumber();
        int column = locator.getColumnNumber();
        for (int i = 0; i < attributes.getLength(); i++) {
            if (attributes.getQName(i).startsWith("xmlns:")) {
                namespaces.put(localName(attributes.getQName(i)), attributes.getValue(i));
            }
        }
        EClass type = declared;
        for (int i = 0; i < attributes.getLength(); i++) {
            if (statesType(attributes.getQName(i))) {
                type = subclass(declared, attributes.getValue(i));
            }
        }
        Assembly.Part part = assembly.new Part(type, line, column);
        for (int i = 0; i < attributes.getLength(); i++) {
            String name = attributes.getQName(i);
            if (!name.startsWith("xmlns") && !statesType(name) && !isStandard(name)) {
                set(part, part.feature(name, line, column), attributes.getValue(i));
            }
        }
        open.push(part);
        return part.object();
    }

    private void set(Assembly.Part part, EStructuralFeature feature, String written) throws ModelFormatException {
        String value = written;
        try {
            for (Migration step : migrations) {
                value = step.text(feature, value);
            }
        } catch (IllegalArgumentException e) {
            throw part.illegal(feature);
        }
        part.set(feature, value);
    }

    /** Empty for a name without a prefix. */
    private String namespace(String name) {
        int colon = name.indexOf(':');
        return colon < 0 ? "" : namespaces.getOrDefault(name.substring(0, colon), "");
    }

    private static String localName(String name) {
        return name.substring(name.indexOf(':') + 1);
    }

    private boolean statesType(String name) {
        return name.endsWith(":type") && List.of(XSI, XMI).contains(namespace(name));
    }

    /** What XMI tools add to any model. It says nothing of the city. */
    private boolean isStandard(String name) {
        String namespace = namespace(name);
        String local = localName(name);
        return namespace.equals(XMI) && List.of("version", "id", "uuid", "label").contains(local)
                || namespace.equals(XSI) && local.matches("(noNamespaceS|s)chemaLocation");
    }

    /** Of the city's package, or of one that a plugin has registered. A namespace is never fetched. */
    private EClass subclass(EClass declared, String stated) throws ModelFormatException {
        String namespace = namespace(stated);
        boolean isOurs = namespace.isEmpty() || namespace.equals(CityPackage.eNS_URI);
        EPackage home = isOurs ? CityPackage.eINSTANCE : EPackage.Registry.INSTANCE.getEPackage(namespace);
        if (home == null) {
            throw new ModelFormatException("the model holds a " + localName(stated) + " of " + namespace
                    + ", which is not known here; install the plugin that made it", locator.getLineNumber(),
                    locator.getColumnNumber());
        }
        if (home.getEClassifier(localName(stated)) instanceof EClass type && declared.isSuperTypeOf(type)
                && !type.isAbstract()) {
            return type;
        }
        throw ModelFormatException.damaged("a " + declared.getName() + " belongs here, and not a " + stated,
                locator.getLineNumber(), locator.getColumnNumber());
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        if (spelled != null) {
            text.append(characters, start, length);
        }
    }

    @Override
    public void endElement(String uri, String local, String name) throws SAXException {
        try {
            if (spelled == null) {
                open.pop().end();
            } else {
                set(open.getFirst(), spelled, text.toString());
                spelled = null;
            }
        } catch (ModelFormatException e) {
            throw new SAXException(e);
        }
    }

    private void checkRoot(String name, Attributes attributes) throws ModelFormatException {
        String prefix = name.contains(":") ? ":" + name.substring(0, name.indexOf(':')) : "";
        if (!name.matches("(.*:)?City") || !CityPackage.eNS_URI.equals(attributes.getValue("xmlns" + prefix))) {
            throw notAModel();
        }
        String version = attributes.getValue("formatVersion");
        if (version == null || !version.matches("[1-9][0-9]{0,8}")) {
            throw ModelFormatException.damaged("it states no format version", locator.getLineNumber(), 1);
        }
        if (Integer.parseInt(version) > ModelFormat.VERSION) {
            throw new ModelFormatException("the model has format version " + version
                    + ", and this Machinami reads up to " + ModelFormat.VERSION + "; open it with a newer release",
                    locator.getLineNumber(), 1);
        }
        migrations = Migration.from(Integer.parseInt(version));
    }

    private static ModelFormatException notAModel() {
        return new ModelFormatException("this is not a city model; 'machinami run' writes one", 1, 1);
    }
}
