package org.machinami.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.machinami.core.InputException;

class PluginFolderTest {
    private static final String STAGE = "<plugin><extension point='org.machinami.core.stages'>"
            + "<stage id='%s' reads='%s' writes='a:b' description=''/></extension></plugin>";
    @TempDir
    Path home;
    private PluginFolder folder;

    @BeforeEach
    void useAFolderOfItsOwn() {
        System.setProperty("machinami.user", home.resolve("user").toString());
        folder = new PluginFolder();
        System.clearProperty("machinami.user");
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(home.resolve(name)))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return home.resolve(name);
    }

    private Path bundle(String id, String header, String reads) throws IOException {
        String manifest = "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Version: 1.2.3\n"
                + "Bundle-SymbolicName: " + id + ";singleton:=true\n" + header;
        String stage = String.format(Locale.ROOT, STAGE, id.substring(id.lastIndexOf('.') + 1), reads);
        return zip(id + ".jar", Map.of("META-INF/MANIFEST.MF", manifest.getBytes(StandardCharsets.UTF_8),
                "plugin.xml", stage.getBytes(StandardCharsets.UTF_8)));
    }

    private String refusal(Path file) {
        String message = assertThrows(InputException.class, () -> folder.install(file)).getMessage();
        assertEquals(List.of(), folder.installed());
        return message;
    }

    @Test
    void aSiteIsInstalledAndWhatItOfferedIsRememberedAfterItsRemoval() throws IOException {
        byte[] jar = Files.readAllBytes(bundle("org.example.signs", "", "roads"));
        Plugin plugin = folder.install(zip("site.zip", Map.of("plugins/a.jar", jar)));
        assertEquals(List.of("org.example.signs"), folder.installed().stream().map(Plugin::id).toList());
        assertEquals(List.of("stage signs"), plugin.offers());
        folder.remove("org.example.signs");
        assertEquals(List.of(), folder.installed());
        assertEquals(List.of("stage signs"), folder.removed().get(0).offers());
    }

    @Test
    void aPluginThatCannotWorkIsRefusedWithTheCause() throws IOException {
        assertTrue(refusal(bundle("org.example.needy", "Require-Bundle: org.example.absent\n", "roads"))
                .contains("org.example.absent"));
        assertTrue(refusal(bundle("org.example.vague", "", "road")).contains("names 'road'"));
        assertTrue(refusal(bundle("org.example.hasty", "", "roads' befor='roads")).contains("did you mean 'before'"));
        assertTrue(refusal(bundle("org.example.torn", "", "<")).contains("plugin.xml:1:"));
        assertTrue(refusal(bundle("org.machinami.mine", "", "roads")).contains("belongs to the product"));
        assertTrue(refusal(zip("other.zip", Map.of("a.txt", new byte[1]))).contains("holds no bundle"));
        assertTrue(refusal(Files.writeString(home.resolve("a.jar"), "text")).contains("no whole jar or zip"));
    }
}
