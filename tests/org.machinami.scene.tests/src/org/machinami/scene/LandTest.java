package org.machinami.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Structure;

/** The graded ground and the streets together. */
class LandTest {
    private static final String TOWN =
            "override tempo = 4;override flyoverShare = 0.7;city C { terrain %s;roads growth(Growth, LandUse, "
            + "30);streets Urban;districts Mixed;buildings Japanese }";

    @ParameterizedTest
    @CsvSource({"coast(3 km), 1", "island(4 km), 2", "flat(2 km), 3"})
    void theGroundIsWholeAndCoversNoRoad(String terrain, long seed) {
        City city = Towns.grow(String.format(Locale.ROOT, TOWN, terrain), seed);
        assertTrue(city.getBuildings().size() > 50);
        assertWhole(city, seed);
    }

    @Test
    void aTunnelIsClearAndABridgeHasPiers() {
        Towns town = new Towns();
        Ground ground = new Ground(town.city().getTerrain());
        List<Node> nodes = DoubleStream.of(-450, -350, -50, 50, 350, 450).mapToObj(x -> town.node(x, 0.1 * x)).toList();
        IntStream.range(1, nodes.size()).forEach(i -> town.link(nodes.get(i - 1), nodes.get(i), 2));
        float[] heights = town.city().getTerrain().getHeights();
        for (int i = 0; i < heights.length; i++) {
            double x = ground.x(i % ground.columns());
            heights[i] -= Math.signum(x) * Math.max(0, 40 - Math.abs(Math.abs(x) - 200) / 3);
        }
        town.city().getLinks().get(1).setStructure(Structure.TUNNEL);
        town.city().getLinks().get(3).setStructure(Structure.BRIDGE);
        assertWhole(town.city(), 1);
        double road = nodes.get(0).getZ();
        Scene.Land land = new Scene(town.city(), 0).land();
        Plumb terrain = new Plumb(land.terrain());
        assertEquals(road + 31.7, terrain.at(new Point(-200.3, -20.1)).get(0).z(), 1);
        assertEquals(road - 31.7, terrain.at(new Point(200.3, 20.1)).get(0).z(), 1);
        assertTrue(land.roads().stream().flatMap(shape -> shape.meshes().values().stream())
                .anyMatch(mesh -> IntStream.range(0, mesh.vertexCount()).anyMatch(i -> mesh.position(i).z() < road
                - 31)));
    }

    @Test
    void aFlyoverPassesHighOverARoadWithoutJoiningIt() {
        City city = Towns.grow(String.format(Locale.ROOT, TOWN, "flat(3 km)").replace(", 30)", ", 90)"), 1);
        List<Link> links = History.standing(city.getLinks(), city.getLastYear());
        int crossings = 0;
        for (Link deck : links.stream().filter(link -> link.getStructure() == Structure.BRIDGE).toList()) {
            for (Link other : links.stream().filter(link -> link.getStructure() == Structure.GROUND).toList()) {
                double share = line(deck).crossing(line(other));
                if (share > 0.001 && share < 0.999) {
                    crossings++;
                    assertTrue(Math.min(deck.getFrom().getZ(), deck.getTo().getZ()) - other.getFrom().getZ() > 5.99);
                }
            }
        }
        assertTrue(crossings > 0);
    }

    private static Segment line(Link link) {
        return new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                new Point(link.getTo().getX(), link.getTo().getY()));
    }

    private static void assertWhole(City city, long seed) {
        Scene.Land land = new Scene(city, city.getLastYear()).land();
        Plumb terrain = new Plumb(land.terrain());
        Plumb roads = new Plumb(land.roads());
        Ground ground = new Ground(city.getTerrain());
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = History.standing(city.getLinks(), city.getLastYear());
        for (int i = 0; i < 20_000; i++) {
            Link link = links.get(random.nextInt(links.size()));
            double across = random.nextDouble(-1, 1);
            Point place = Frame.along(line(link)).point(random.nextDouble(line(link).length()),
                    across * link.getWidth());
            List<Plumb.Hit> earth = terrain.at(place);
            List<Plumb.Hit> paving = roads.at(place);
            assertTrue(earth.size() <= 1 && (earth.size() + paving.size() > 0
                    || !ground.contains(place.x(), place.y())), "a gap or a fold at " + place);
            if (Math.abs(across) < 0.49) {
                List<Plumb.Hit> surfaces = paving.stream()
                        .filter(hit -> Set.of(Surface.ASPHALT, Surface.PAINT, Surface.PAVEMENT).contains(hit.surface()))
                        .toList();
                assertFalse(surfaces.isEmpty(), "no road at " + place);
                double over = earth.isEmpty() ? -1 : earth.get(0).z() - surfaces.get(0).z();
                assertTrue(over < 0 || link.getStructure() == Structure.TUNNEL && over > 4.8, "ground " + over
                        + " m over the road at " + place);
                assertTrue(surfaces.get(0).surface() != Surface.PAINT || surfaces.size() == 1 || surfaces.get(0)
                        .z() - surfaces.get(1).z() > 0.1, "paint lies on asphalt at " + place);
            }
        }
    }
}
