package org.machinami.map;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.map.internal.MapStack;
import org.machinami.model.Attachments;
import org.machinami.model.Ground;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Structure;

class MapRendererTest {
    /** The terrain, with a margin that keeps the scale bar off it. */
    private static final Viewport WHOLE = new Viewport(0, 0, 2, 600, 600, 1);

    @ParameterizedTest
    @ValueSource(doubles = {1, 1.5, 2})
    void aRoadHasItsTrueWidthWhereThereIsRoom(double pixelRatio) {
        City city = Cities.on((column, row) -> 0);
        Cities.road(city, 0, -400, 0, 400, 20);
        BufferedImage image = render(city, new Viewport(0, 0, 0.5, 200, 200, pixelRatio));
        assertEquals(200 * pixelRatio, image.getWidth());
        assertEquals(40 * pixelRatio,
                IntStream.range(0, image.getWidth()).filter(x -> image.getRGB(x, 9) != image.getRGB(0, 9)).count(), 1);
    }

    @ParameterizedTest
    @CsvSource({"400, true", "40, false"})
    void anAttachedNameIsLetteredWhereItFitsItsRoad(double length, boolean isLettered) {
        City city = Cities.on((column, row) -> 0);
        Link road = Cities.road(city, -length / 2, 0, length / 2, 0, 6);
        int[] plain = render(city, WHOLE).getRGB(250, 290, 100, 20, null, 0, 100);
        Attachments.put(road, "any:name", "Willow Avenue");
        assertEquals(isLettered, !Arrays.equals(plain, render(city, WHOLE).getRGB(250, 290, 100, 20, null, 0, 100)));
    }

    @Test
    void slopesThatFaceNorthWestAreLit() {
        BufferedImage image = render(Cities.on((column, row) -> 400 - 12 * Math.abs(column - row)), WHOLE);
        assertTrue(colour(image, -150, 160).getGreen() > colour(image, 150, -160).getGreen() + 30);
    }

    @Test
    void contoursLieAtRoundHeights() {
        // 80 m at x = 25, and rising 1 in 10, so that contours of 2 m are 20 m apart.
        Viewport viewport = new Viewport(25.25, 0, 0.5, 100, 100, 1);
        BufferedImage image = render(Cities.on((column, row) -> 30 + 5 * column), viewport);
        int[] dark = IntStream.range(1, 99).filter(x -> new Color(image.getRGB(x, 2)).getGreen()
                < new Color(image.getRGB(x - 1, 2)).getGreen() - 5).toArray();
        assertEquals(3, dark.length);
        IntStream.range(0, 3).forEach(i -> assertEquals(9 + 40 * i, dark[i], 1));
    }

    @Test
    void everyCellKeepsItsSideOfTheShore() {
        Random random = new Random(1);
        City city = Cities.on((column, row) -> random.nextInt(3) == 0 ? -1 : 0);
        Ground ground = new Ground(city.getTerrain());
        Viewport fine = new Viewport(0, 0, 2, 600, 600, 2);
        BufferedImage image = render(city, fine);
        for (int i = 0; i < 400; i++) {
            Color colour = new Color(image.getRGB((int) (2 * fine.left(ground.x(i % 20))),
                    (int) (2 * fine.top(ground.y(i / 20)))));
            assertEquals(ground.isWater(i % 20, i / 20), isBlue(colour), "cell " + i);
        }
    }

    @Test
    void waterGivesWayToARoadInACornerOfLand() {
        City city = Cities.on((column, row) -> column >= 10 && row >= 10 ? 0 : -1);
        assertTrue(isBlue(colour(render(city, WHOLE), 4, 4)));
        // A road that is gone is not drawn, which lays bare what was under it.
        Cities.road(city, 1, 1, 200, 200, 8).setRemoved(0);
        BufferedImage image = render(city, WHOLE);
        IntStream.range(1, 200).forEach(i -> assertFalse(isBlue(colour(image, i, i))));
        assertEquals(colour(image, 400, 200), colour(image, 100, 100));
    }

    @Test
    void viewsFarOutFarInAndOffTheTerrainAreDrawn() {
        City city = Cities.on((column, row) -> 9 * column - 20);
        Cities.road(city, 0, 0, 300, 0, 10).setStructure(Structure.TUNNEL);
        int beyond = render(city, WHOLE).getRGB(0, 0);
        assertEquals(beyond, render(city, new Viewport(1e7, 0, 2, 99, 99, 1)).getRGB(50, 20));
        assertEquals(beyond, render(city, new Viewport(0, 0, 900, 99, 99, 1)).getRGB(50, 20));
        assertNotEquals(beyond, render(city, new Viewport(9, 0, 0.001, 99, 99, 1)).getRGB(50, 20));
        assertThrows(IllegalArgumentException.class, () -> new Viewport(0, 0, 0, 99, 99, 1));
    }

    @Test
    void laterEditsDoNotReachARenderer() {
        City city = Cities.on((column, row) -> row);
        Link link = Cities.road(city, -400, 0, 400, 0, 20);
        MapRenderer renderer = new MapRenderer(city);
        Color road = colour(renderer.render(WHOLE, () -> false), 0, 0);
        link.getFrom().setY(400);
        assertEquals(road, colour(renderer.render(WHOLE, () -> false), 0, 0));
        assertNotEquals(road, colour(render(city, WHOLE), 0, 0));
    }

    @Test
    void renderingStopsWhenItIsCancelled() {
        City city = Cities.on((column, row) -> row);
        MapRenderer renderer = new MapRenderer(city);
        AtomicInteger asked = new AtomicInteger();
        assertThrows(CancellationException.class,
                () -> renderer.render(MapRenderer.fit(city, 600, 400, 1), () -> asked.incrementAndGet() > 3));
    }

    private static BufferedImage render(City city, Viewport viewport) {
        return new MapRenderer(city).render(viewport, () -> false);
    }

    private static Color colour(BufferedImage whole, double x, double y) {
        return new Color(whole.getRGB((int) WHOLE.left(x), (int) WHOLE.top(y)));
    }

    private static boolean isBlue(Color colour) {
        return colour.getBlue() > colour.getRed() + 15;
    }

    @Test
    void aSmallTownIsFramedButItsRoadsAloneAreNot() {
        City city = Cities.on((column, row) -> 10);
        Cities.road(city, 100, 100, 200, 200, 6);
        assertEquals(new Rectangle2D.Double(-500, -500, 1000, 1000), MapStack.frame(city));
        city.getBlocks().add(CityFactory.eINSTANCE.createBlock());
        assertEquals(new Rectangle2D.Double(80, 80, 140, 140), MapStack.frame(city));
        Cities.road(city, -200, 100, 100, 100, 6);
        assertEquals(1000, MapStack.frame(city).getWidth());
    }
}
