package org.machinami.buildings.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.machinami.core.Buildings;
import org.machinami.core.Table;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Segment;
import org.machinami.land.Walls;
import org.machinami.model.city.Building;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Use;
import org.machinami.model.city.Window;
import org.machinami.scene.Detail;
import org.machinami.scene.Mesh;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;

/** Single buildings: the paper's rules on lots that can be drawn, and what holds on any lot. */
class ArchitectTest {
    /** 20 by 16 m, less 8 by 6 m at the back right; only the front is on a street. */
    private static final Parcel NOTCHED = new Parcel(Outline.of(0, 0, 20, 0, 20, 10, 12, 10, 12, 16, 0, 16),
            new double[][] {{6, 0, 0, 0, 0, 0}});
    private static final Programme AMPLE = new Programme(Use.LIVING, 1e4, 9, 2, 1);

    private static Architect architect(String settings, String headings, String cells) {
        return Samples.architect("buildings T { sideGap = 1 m;" + settings + ";| type |" + headings + "|;| t |" + cells
                + "| }", "T");
    }

    private static Building design(Architect architect, Parcel lot, long seed) {
        return architect.design(lot, AMPLE, seed).orElseThrow();
    }

    private static List<Double> plan(Mass mass) {
        return List.of(mass.getU(), mass.getV(), mass.getWidth(), mass.getDepth());
    }

    @Test
    void theMainWingIsTheLargestRectangleAndAnAnnexTouchesIt() {
        // Within the margins there are 18 by 7 m along the street, and 10 by 13 m on the left.
        Building building = design(architect("", "annexes | roof", "1 | gabled"), NOTCHED, 1);
        assertEquals(List.of(List.of(1.0, 2.0, 10.0, 13.0), List.of(11.0, 2.0, 8.0, 7.0)),
                building.getMasses().stream().map(ArchitectTest::plan).toList());
        // The main ridge is square to the short side, and the annex's to the main ridge.
        assertEquals(List.of(true, false), building.getMasses().stream().map(Mass::isRidgeAcross).toList());
        assertEquals(186, Buildings.footprint(building).area(), 1e-9);
    }

    @Test
    void itFacesTheWidestStreet() {
        Parcel corner = new Parcel(Outline.of(0, 0, 30, 0, 30, 15, 0, 15), new double[][] {{6, 16, 0, 0}});
        assertEquals(Math.PI / 2, design(architect("", "floors", "2"), corner, 1).getHeading(), 1e-6);
    }

    @Test
    void eachTierIsSmallerAndStandsOnTheOneBelow() {
        List<Mass> masses = design(architect("", "floors | tiers", "30 | 3"),
                new Parcel(Outline.of(0, 0, 50, 0, 50, 50, 0, 50), new double[][] {{6, 0, 0, 0}}), 1).getMasses();
        assertEquals(4, masses.size());
        assertEquals(30, masses.stream().mapToInt(Mass::getFloors).sum());
        for (int i = 1; i < masses.size(); i++) {
            Polygon lower = Samples.shape(Outline.of(Walls.corners(masses.get(i - 1))));
            Polygon upper = Samples.shape(Outline.of(Walls.corners(masses.get(i))));
            assertTrue(lower.buffer(1e-9).contains(upper) && upper.getArea() < 0.9 * lower.getArea());
            assertEquals(masses.get(i - 1).getFirstFloor() + masses.get(i - 1).getFloors(), masses.get(i)
                    .getFirstFloor());
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0.625", "0.6, 0.85", "1, 1"})
    void wallsAgreeAsOftenAsCoherenceAndWeightsSay(double coherence, double agreeing) {
        Architect architect = architect("coherence = " + coherence, "windows", "small 3, ribbon");
        List<List<Window>> walls = LongStream.range(0, 3000)
                .<List<Window>>mapToObj(seed -> design(architect, NOTCHED, seed).getMasses().get(0).getWindows())
                .toList();
        assertEquals(0.75, walls.stream().filter(each -> each.get(0) == Window.SMALL).count() / 3000.0, 0.025);
        assertEquals(agreeing, walls.stream().filter(each -> each.get(0) == each.get(2)).count() / 3000.0, 0.025);
    }

    @Test
    void onAnyLotABuildingKeepsItsLimitsAndItsMeshesAreSound() {
        Architect architect = Samples.architect("", "Japanese");
        Scene scene = new Scene(CityFactory.eINSTANCE.createCity(), 0);
        Set<String> built = new HashSet<>();
        for (int seed = 0; seed < 240; seed++) {
            Table.Row type = architect.table().rows().get(seed % architect.table().rows().size());
            Parcel lot = Samples.polygon(seed, 14 + seed % 37);
            Programme programme = new Programme(Use.COMMERCE, 3000, 4 + seed % 50, 0.5 + seed % 3,
                    0.3 + seed % 7 / 10.0);
            Optional<Building> design = architect.design(type, lot, programme, seed);
            if (design.isPresent()) {
                built.add(type.key());
                assertKeepsLimits(design.get(), lot, programme);
                assertIsClosed(scene.buildings(List.of(design.get()), Detail.MASSING));
                Shape full = scene.buildings(List.of(design.get()), Detail.FULL).bake(all -> true);
                assertFacesOutAndStaysOn(full, Samples.shape(lot.outline()));
                assertEquals(vertices(full),
                        vertices(scene.buildings(List.of(architect.design(type, lot, programme, seed)
                        .orElseThrow()), Detail.FULL).bake(all -> true)));
            }
        }
        assertEquals(architect.table().rows().size(), built.size());
    }

    private static void assertKeepsLimits(Building building, Parcel lot, Programme programme) {
        Polygon footprint = Samples.shape(Buildings.footprint(building));
        assertTrue(footprint.isValid() && Samples.shape(lot.outline()).contains(footprint));
        assertTrue(footprint.getArea() <= programme.coverage() * lot.area() + 1e-6);
        for (int i = 0; i < lot.streets()[0].length; i++) {
            Segment side = lot.outline().sides().get(i);
            double distance = footprint.distance(Samples.PLANE.createLineString(new Coordinate[] {
                new Coordinate(side.from().x(), side.from().y()), new Coordinate(side.to().x(), side.to().y())}));
            assertTrue(distance > (lot.streets()[0][i] > 0 ? programme.setback() : 0.6) - 0.002, "" + distance);
        }
    }

    /** Every edge is run along as often as against, and the whole encloses a volume. */
    private static void assertIsClosed(Shape shape) {
        Map<List<String>, Integer> balance = new HashMap<>();
        double volume = 0;
        for (Mesh mesh : shape.meshes().values()) {
            for (int t = 0; t < mesh.triangleCount(); t++) {
                for (int corner = 0; corner < 3; corner++) {
                    String from = key(mesh.position(mesh.vertex(t, corner)));
                    String to = key(mesh.position(mesh.vertex(t, (corner + 1) % 3)));
                    balance.merge(List.of(from, to), 1, Integer::sum);
                    balance.merge(List.of(to, from), -1, Integer::sum);
                }
                volume += mesh.position(mesh.vertex(t, 0))
                        .dot(mesh.position(mesh.vertex(t, 1)).cross(mesh.position(mesh.vertex(t, 2)))) / 6;
            }
        }
        assertEquals(Set.of(0), Set.copyOf(balance.values()));
        assertTrue(volume > 30, "" + volume);
    }

    private static String key(Vector point) {
        return (point.x() + 0.0) + " " + (point.y() + 0.0) + " " + (point.z() + 0.0);
    }

    private static void assertFacesOutAndStaysOn(Shape shape, Geometry lot) {
        Outline outline = Outline.of(Arrays.stream(lot.getCoordinates())
                .flatMapToDouble(corner -> DoubleStream.of(corner.x, corner.y)).toArray());
        for (Mesh mesh : shape.meshes().values()) {
            for (int t = 0; t < mesh.triangleCount(); t++) {
                Vector a = mesh.position(mesh.vertex(t, 0));
                Vector winding = mesh.position(mesh.vertex(t, 1)).minus(a).cross(mesh.position(mesh.vertex(t, 2))
                        .minus(a));
                assertTrue(winding.length() > 1e-6 && winding.unit().dot(mesh.normal(mesh.vertex(t, 0))) > 0.99);
            }
            assertEquals(List.of(), IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position)
                    .filter(at -> !outline.contains(at.x(), at.y())).limit(1).toList());
        }
    }

    private static List<Vector> vertices(Shape shape) {
        return shape.meshes().values().stream()
                .flatMap(mesh -> IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position)).toList();
    }
}
