package org.machinami.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.model.city.Attachment;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.CityPackage;
import org.machinami.model.internal.Decimals;
import org.machinami.model.internal.RasterText;

class ModelFormatTest {
    private static String text(City city) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ModelFormat.write(city, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    private static City read(String text) throws IOException {
        return ModelFormat.read(new StringReader(text));
    }

    private static String refusal(String text) {
        return assertThrows(ModelFormatException.class, () -> read(text)).getMessage();
    }

    @Test
    void comesBackAsItWasWritten() throws IOException {
        City city = Cities.withLinks(0, 1, 1, 2);
        City copy = read(text(city));
        assertEquals("街並み <1>", copy.getName());
        assertArrayEquals(city.getTerrain().getHeights(), copy.getTerrain().getHeights());
        assertEquals(city.getTerrain().getWater(), copy.getTerrain().getWater());
        assertTrue(EcoreUtil.equals(city.getLinks(), copy.getLinks()));
        assertEquals(text(city), text(copy));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            formatVersion="2" | formatVersion="3"            | format version 3, and this Machinami reads up to 2
            formatVersion="2" | ``                           | states no format version
            to="n2"           | to="n9"                      | nothing has the id 'n9'
            to="n2"           | ``                           | Link l1 has no usable 'to'
            to="n2"           | to="l0"                      | 'to' has a value that it cannot take
            x="2.0"           | x="east"                     | 'x' has a value that it cannot take
            x="2.0"           | x="NaN"                      | Node n2 has no usable 'x'
            x="2.0"           | colour="red"                 | 'colour' is no part of a city model
            rows="2"          | rows="3"                     | 6 heights for 3 x 3 cells
            x="2.0"           | xmlns:a="urn:other" a:x="2"  | 'a:x' is no part of a city model
            x="2.0"           | x="2.0" xmi:type="city:Link" | a Node belongs here, and not a city:Link
            </city:City>      | ``                           | cut short
            <city:City        | <!DOCTYPE a []><city:City    | not a city model
            """)
    void refusesADamagedFileAndSaysWhy(String good, String bad, String expected) throws IOException {
        String message = refusal(text(Cities.withLinks(0, 1, 1, 2)).replace(good, bad));
        assertTrue(message.contains(expected), message);
    }

    @Test
    void attachmentsAreKeptInTheOrderOfTheirNames() throws IOException {
        City city = Cities.withLinks(0, 1);
        Attachments.put(city.getLinks().get(0), "b:name", "old");
        Attachments.put(city.getLinks().get(0), "a:note", "two\nlines <&>");
        Attachments.put(city.getLinks().get(0), "b:name", "本町");
        assertEquals(List.of("two\nlines <&>", "本町"),
                Attachments.of(read(text(city)).getLinks().get(0)).stream().map(Attachment::getValue).toList());
        assertThrows(IllegalArgumentException.class, () -> Attachments.put(city, "width", "9"));
        assertTrue(refusal(text(city).replace("a:note", "width")).contains("Attachment has no usable 'name'"));
    }

    @Test
    void aSubclassLoadsWhileItsPackageIsRegistered() throws IOException {
        EClass track = EcoreFactory.eINSTANCE.createEClass();
        track.setName("Track");
        track.getESuperTypes().add(CityPackage.Literals.LINK);
        EAttribute gauge = EcoreFactory.eINSTANCE.createEAttribute();
        gauge.setName("gauge");
        gauge.setEType(EcorePackage.Literals.EINT);
        track.getEStructuralFeatures().add(gauge);
        EPackage rails = EcoreFactory.eINSTANCE.createEPackage();
        rails.setNsURI("urn:example:rails");
        rails.setNsPrefix("rails");
        rails.getEClassifiers().add(track);
        String saved = text(Cities.withLinks(0, 1)).replace("<links ", "<links xmlns:r='urn:example:rails' "
                + "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' gauge='1067' xsi:type='r:Track' ");
        assertTrue(refusal(saved).contains("Track of urn:example:rails, which is not known here"));
        EPackage.Registry.INSTANCE.put(rails.getNsURI(), rails);
        try {
            assertEquals(1067, read(text(read(saved))).getLinks().get(0).eGet(gauge));
        } finally {
            EPackage.Registry.INSTANCE.remove(rails.getNsURI());
        }
    }

    @Test
    void theGenesAndColoursOfFormatOneAreMigrated() {
        Migration step = Migration.from(1).get(0);
        assertEquals("697.632 0.33", step.text(CityPackage.Literals.BLOCK_PLAN__GENES,
                RasterText.printFloats(new float[] {697.632f, 0.33f})));
        assertEquals("0080ff", step.text(CityPackage.Literals.FIGURE__COLOURS,
                RasterText.printFloats(new float[] {0x80FF})));
        assertEquals(List.of(), Migration.from(ModelFormat.VERSION));
    }

    @Test
    void whatXmiToolsAddChangesNothing() throws IOException {
        String plain = text(Cities.withLinks(0, 1, 1, 2));
        String added = plain.replace("<city:City", "<city:City xmlns:s=\"http://www.w3.org/2001/XMLSchema-instance\" "
                + "s:schemaLocation=\"urn:machinami:city city.ecore\"")
                .replace("x=\"2.0\"", "x=\"2.0\" s:type=\"city:Node\" xmi:id=\"_4f\"");
        assertEquals(plain, text(ModelFormat.read(new StringReader(added))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "{}", "<svg/>"})
    void refusesOtherFiles(String text) {
        assertTrue(refusal(text).contains("not a city model"));
    }

    @ParameterizedTest
    @CsvSource({"3, 5, lacks four numbers for each year", "2, 4, Ring has no usable 'nodes'"})
    void refusesADamagedBlock(int corners, int states, String expected) throws IOException {
        City city = Cities.withLinks(0, 1, 1, 2);
        Block block = CityFactory.eINSTANCE.createBlock();
        block.setId("b0");
        block.setStates(new float[states]);
        block.getRings().add(CityFactory.eINSTANCE.createRing());
        block.getRings().get(0).getNodes().addAll(city.getNodes().subList(0, corners));
        city.getBlocks().add(block);
        String message = refusal(text(city));
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aReferenceMayComeBeforeWhatItNames() throws IOException {
        String usual = text(Cities.withLinks(0, 1, 1, 2));
        String nodes = usual.lines().filter(line -> line.contains("<nodes "))
                .collect(Collectors.joining("\n", "", "\n"));
        assertEquals(usual, text(read(usual.replace(nodes, "").replace("</city:City>", nodes + "</city:City>"))));
    }

    @Test
    void aDecimalIsReadAsTheLibraryReadsIt() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = BigDecimal.valueOf(random.nextLong() >> random.nextInt(64), random.nextInt(20)).toString();
            assertEquals(Double.parseDouble(text), Decimals.parse(text, 0, text.length()), text);
        }
        assertEquals(-0.0, Decimals.parse("a -0.000 b", 2, 8));
        Stream.of("", "-", ".", "1.2.3", "1,5").forEach(
                text -> assertThrows(NumberFormatException.class, () -> Decimals.parse(text, 0, text.length())));
    }
}
