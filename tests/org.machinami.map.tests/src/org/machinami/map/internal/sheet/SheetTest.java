package org.machinami.map.internal.sheet;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;

import org.eclipse.core.runtime.CoreException;
import org.junit.jupiter.api.Test;
import org.machinami.geometry.Projection;
import org.machinami.map.Cities;
import org.machinami.map.Viewport;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Georeference;

class SheetTest {
    @Test
    void theExporterWritesTheSheetAsTheSameBytesInAnyLocale() throws CoreException, IOException {
        byte[] bytes = export();
        BufferedImage read = ImageIO.read(new ByteArrayInputStream(bytes));
        assertEquals(2000, Math.max(read.getWidth(), read.getHeight()), 200);
        assertArrayEquals(dots(new Sheet(city(), 2).draw(city().getLastYear())), dots(read));
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("ar-EG"));
            assertArrayEquals(bytes, export());
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void aLongCreditMakesTheSheetTaller() {
        City city = city();
        int height = new Sheet(city, 2).draw(0).getHeight();
        city.getTerrain().setCredit("A survey with a long name. ".repeat(20));
        assertTrue(new Sheet(city, 2).draw(0).getHeight() > height);
    }

    @Test
    void ticksFallOnRoundCoordinates() {
        List<Graticule.Tick> ticks = graticule(-70.5, -33.25).ticks(false, 450);
        assertEquals(List.of("33°13′ S", "33°14′ S", "33°15′ S", "33°16′ S", "33°17′ S"),
                ticks.stream().map(Graticule.Tick::label).toList());
        assertEquals(450, ticks.get(2).position(), 0.1);
    }

    @Test
    void ticksCrossThe180thMeridian() {
        assertEquals(List.of("179°58′ E", "179°59′ E", "180°00′", "179°59′ W", "179°58′ W"),
                graticule(180, -16.8).ticks(true, 0).stream().map(Graticule.Tick::label).toList());
    }

    @Test
    void northLeansTowardsTheCentralMeridian() {
        Graticule east = new Graticule(new Projection(Projection.centredOn(0, 60), 111_600, 0),
                new Viewport(0, 0, 10, 900, 900, 1));
        assertEquals(-2 * Math.sqrt(3) / 2, Math.toDegrees(east.north()), 0.01);
    }

    private static Graticule graticule(double lon, double lat) {
        return new Graticule(new Projection(Projection.centredOn(lon, lat), 0, 0), new Viewport(0, 0, 10, 900, 900, 1));
    }

    private static City city() {
        City city = Cities.on((column, row) -> column * row - 9.5);
        city.setName("Shimoda");
        Georeference reference = CityFactory.eINSTANCE.createGeoreference();
        reference.setProjection(Projection.centredOn(138.9, 34.7));
        city.setGeoreference(reference);
        Cities.road(city, 0, 0, 300, 200, 12);
        return city;
    }

    private static byte[] export() throws CoreException {

        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new PngExporter().export(city(), (name, content) -> {
            assertEquals("map.png", name);
            assertDoesNotThrow(() -> content.writeTo(bytes));
        });
        return bytes.toByteArray();
    }

    private static int[] dots(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
