package org.machinami.registry;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Reads the {@code plugin.xml} of each jar on the class path, so that the bundles also work as a plain library. */
final class ClassPathRegistry implements Registry {
    private static final ClassLoader LOADER = ClassPathRegistry.class.getClassLoader();
    private final Map<String, List<Extension>> points = new HashMap<>();
    private String version = "0.0.0";

    private record Entry(URL manifest, String plugin, String kind, Map<String, String> attributes)
            implements Extension {
        @Override
        public String attribute(String name) {
            return attributes.getOrDefault(name, "");
        }

        @Override
        public Object create() throws ReflectiveOperationException {
            return Objects.requireNonNull(LOADER.loadClass(attribute("class")).getConstructor().newInstance());
        }

        @Override
        public Optional<URL> entry(String path) {
            try {
                URL file = new URL(manifest, path);
                file.openStream().close();
                return Optional.of(file);
            } catch (IOException e) {
                return Optional.empty();
            }
        }

        @Override
        public List<String> files(String folder) throws IOException {
            if (manifest.openConnection() instanceof JarURLConnection jar) {
                return jar.getJarFile().stream().map(JarEntry::getName)
                        .filter(name -> name.startsWith(folder + "/") && !name.endsWith("/")).sorted().toList();
            }
            Path root = Path.of(URI.create(manifest.toString())).getParent();
            try (Stream<Path> tree = Files.walk(root.resolve(folder))) {
                return tree.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file).toString().replace('\\', '/')).sorted().toList();
            }
        }
    }

    ClassPathRegistry() {
        try {
            for (URL file : Collections.list(LOADER.getResources("plugin.xml"))) {
                read(file);
            }
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new InputException("plugin-failed", Location.of("plugin.xml"), "one on the class path cannot be "
                    + "read (" + e.getMessage() + "); correct or remove its jar");
        }
    }

    private void read(URL file) throws IOException, SAXException, ParserConfigurationException {
        try (InputStream xml = file.openStream();
                InputStream head = new URL(file, JarFile.MANIFEST_NAME).openStream()) {
            byte[] bytes = xml.readAllBytes();
            if (!new String(bytes, StandardCharsets.UTF_8).contains("org.machinami.")) {
                return;
            }
            Attributes headers = new Manifest(head).getMainAttributes();
            String plugin = Objects.toString(headers.getValue("Bundle-SymbolicName"), file.toString()).split(";")[0];
            version = plugin.equals("org.machinami.core") ? headers.getValue("Bundle-Version") : version;
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
            parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            NodeList all = parsers.newDocumentBuilder().parse(new ByteArrayInputStream(bytes))
                    .getElementsByTagName("*");
            for (int i = 0; i < all.getLength(); i++) {
                if (all.item(i).getParentNode() instanceof Element parent && parent.getTagName().equals("extension")) {
                    points.computeIfAbsent(parent.getAttribute("point"), key -> new ArrayList<>())
                            .add(new Entry(file, plugin, all.item(i).getNodeName(), attributes((Element) all.item(i))));
                }
            }
        }
    }

    private static Map<String, String> attributes(Element element) {
        return IntStream.range(0, element.getAttributes().getLength()).mapToObj(element.getAttributes()::item)
                .collect(Collectors.toMap(attribute -> attribute.getNodeName(), attribute -> attribute.getNodeValue()));
    }

    @Override
    public List<Extension> extensions(String point) {
        return points.getOrDefault(point, List.of());
    }

    @Override
    public boolean has(String plugin) {
        return points.values().stream().flatMap(List::stream).anyMatch(entry -> entry.plugin().equals(plugin));
    }

    @Override
    public String version() {
        return version;
    }
}
