package org.machinami.roads.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleBinaryOperator;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.geometry.Point;
import org.machinami.model.Ground;
import org.machinami.model.Road;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Structure;
import org.machinami.model.city.Terrain;
import org.machinami.pipeline.Run;

/** Properties of whole networks. Every run also passes the validator, or it would throw. */
class ArterialsTest {
    private static Run grow(String terrain, String changes, long seed) {
        return Lands.grow("import std.arterials;" + changes + "; city C { terrain " + terrain
                + " roads RegrowingArterials }", seed);
    }

    private static List<Point> shape(Run run) {
        return run.city().getNodes().stream().map(Lands::point).toList();
    }

    @ParameterizedTest
    @CsvSource({"coast, 50, 1", "coast, 150, 2", "valley, 100, 3", "valley, 25, 4", "island, 100, 5", "flat, 300, 6"})
    void areConnectedPlanarDryAndGraded(String terrain, int step, long seed) {
        Run run = grow(terrain + "(size = 4 km)", "override step = " + step + " m", seed);
        assertEquals(List.of(), run.warnings());
        assertTrue(run.city().getLinks().stream().mapToDouble(Lands::length).sum() > 8000);
        Ground ground = new Ground(run.city().getTerrain());
        for (Link link : run.city().getLinks()) {
            assertTrue(Math.abs(link.getTo().getZ() - link.getFrom().getZ()) <= 0.12 * Lands.length(link) + 0.005);
            assertEquals(ground.heightAt(link.getTo().getX(), link.getTo().getY()), link.getTo().getZ(), 8);
        }
    }

    @Test
    void followTheSeedAndTheWeights() {
        String flat = "flat(size = 3 km)";
        assertEquals(shape(grow(flat, "", 1)), shape(grow(flat, "", 1)));
        assertNotEquals(shape(grow(flat, "", 1)), shape(grow(flat, "", 2)));
        String branchy =
                "grammar RegrowingArterials extends RegrowingArterials { straight: F when !inField -> A F : 0.1 * f }";
        assertTrue(Road.of(grow(flat, branchy, 1).city()).size() > 2 * Road.of(grow(flat, "", 1).city()).size());
    }

    @Test
    void regrowFromACentreWhereTheTenRulesDie() {
        DoubleBinaryOperator moat = (x, y) -> Math.max(Math.abs(x), Math.abs(y)) == 50 ? Double.NaN : 0;
        String city = "import std.arterials; city C { terrain given centre 0, 0 roads ";
        assertEquals("died-out", Lands.grow(Lands.of(41, moat), city + "Arterials }", 1).warnings().get(0).code());
        assertTrue(Lands.grow(Lands.of(41, moat), city + "RegrowingArterials }", 1).city().getLinks().size() > 50);
    }

    @Test
    void aChosenSiteIsOnLowLevelGroundRatherThanAPlateau() {
        // A plain in the west, a scarp, and a wider plateau in the east.
        Terrain terrain = Lands.of(81, (x, y) -> Math.max(0, Math.min(400, x + 600)));
        Centre centre = Lands.grow(terrain, "city C { terrain given }", 1).city().getCentres().get(0);
        assertEquals(-1100, centre.getX(), 400);
        assertEquals(0, centre.getY(), 100);
    }

    @Test
    void theValidatorFindsWhatAnEditBreaks() {
        City city = Lands.grow(Lands.of(21, (x, y) -> y < -200 ? Double.NaN : 0),
                "grammar G { link B : access { field = 0 } axiom B B + B + B } city C { terrain given centre 0, 0 "
                        + "roads G }", 1).city();
        city.getLinks().get(3).getTo().setX(0);
        city.getLinks().get(3).getTo().setY(-300);
        city.getLinks().remove(0);
        assertEquals(List.of("road-over-water", "unjoined-roads"),
                new RoadValidator().validate(city, Location.of("m")).stream().map(Diagnostic::code).toList());
        city.getLinks().remove(1);
        city.getLinks().get(1).setStructure(Structure.BRIDGE);
        assertEquals(List.of("roads-cut-off"),
                new RoadValidator().validate(city, Location.of("m")).stream().map(Diagnostic::code).toList());
    }
}
