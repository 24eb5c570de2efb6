package org.machinami.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;

import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A built bundle of the product.
 *
 * @param packages those that it has classes in
 * @param friends of each package that it exports; none for a package of the API
 */
record Bundle(Path folder, Set<String> packages, Map<String, List<String>> friends) {
    static final String PREFIX = "org.machinami.";
    static final Path ROOT = Path.of(System.getProperty("machinami.root"));
    private static final String CLASSES = "target/classes";
    private static final String COMMA_OUTSIDE_QUOTES = ",(?=([^\"]*\"[^\"]*\")*[^\"]*$)";

    static List<Bundle> all() {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve(JarFile.MANIFEST_NAME))).sorted()
                    .map(Bundle::read).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Bundle read(Path folder) {
        Path classes = folder.resolve(CLASSES);
        try (Stream<Path> files = Files.walk(classes);
                InputStream manifest = Files.newInputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
            Set<String> packages = files.filter(file -> file.toString().endsWith(".class"))
                    .map(file -> classes.relativize(file.getParent()).toString().replaceAll("[/\\\\]", "."))
                    .collect(Collectors.toSet());
            return new Bundle(folder, packages,
                    friends(new Manifest(manifest).getMainAttributes().getValue("Export-Package")));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Map<String, List<String>> friends(String exports) {
        if (exports == null) {
            return Map.of();
        }
        return Arrays.stream(exports.replace(" ", "").split(COMMA_OUTSIDE_QUOTES))
                .collect(Collectors.toMap(clause -> clause.split(";")[0],
                        clause -> clause.contains("\"") ? List.of(clause.split("\"")[1].split(",")) : List.of()));
    }

    String name() {
        return folder.getFileName().toString();
    }

    Path classes() {
        return folder.resolve(CLASSES);
    }

    Set<String> api() {
        return friends.keySet().stream().filter(name -> friends.get(name).isEmpty()).collect(Collectors.toSet());
    }

    boolean shares(String packageName, String user) {
        return user.equals(name()) || api().contains(packageName)
                || friends.getOrDefault(packageName, List.of()).contains(user);
    }

    /** An attribute of each element of one kind in its plugin.xml. */
    List<String> declared(String element, String attribute) {
        return declared(folder, element, attribute);
    }

    static List<String> declared(Path folder, String element, String attribute) {
        Path file = folder.resolve("plugin.xml");
        if (!Files.exists(file)) {
            return List.of();
        }
        try {
            NodeList all = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(file.toFile())
                    .getElementsByTagName(element);
            return IntStream.range(0, all.getLength())
                    .mapToObj(i -> all.item(i).getAttributes().getNamedItem(attribute).getNodeValue()).toList();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new IllegalStateException(file.toString(), e);
        }
    }
}
