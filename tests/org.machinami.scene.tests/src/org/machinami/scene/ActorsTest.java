package org.machinami.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.geometry.plane.Frame;

/** The figures that the 3D view shows of people and vehicles. */
class ActorsTest {
    private static final Frame EAST = Frame.of(0, 0, 0);

    private static DoubleSummaryStatistics extent(Actors actors, ToDoubleFunction<Vector> axis) {
        return actors.shape().bake(prototype -> true).meshes().values().stream()
                .flatMap(mesh -> IntStream.range(0, mesh.vertexCount()).mapToObj(mesh::position)).mapToDouble(axis)
                .summaryStatistics();
    }

    @Test
    void aWalkerStridesAndKeepsAFootOnTheGround() {
        DoubleSummaryStatistics strides = new DoubleSummaryStatistics();
        for (double walked = 0; walked < 1.5; walked += 0.05) {
            Actors actors = new Actors();
            actors.person(EAST, 0, walked, 1);
            assertEquals(0, extent(actors, Vector::z).getMin(), 0.09);
            assertEquals(1.65, extent(actors, Vector::z).getMax(), 0.22);
            strides.accept(extent(actors, Vector::x).getMax() - extent(actors, Vector::x).getMin());
        }
        assertTrue(strides.getMax() > strides.getMin() + 0.25, strides.toString());
    }

    @Test
    void aCrowdSharesAFewShapes() {
        Actors actors = new Actors();
        IntStream.range(0, 1000).forEach(i -> actors.person(EAST, 0, 0.37 * i, i));
        assertEquals(List.of(0, 48), List.of(actors.shape().meshes().size(), actors.shape().instances().size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mini", "saloon", "van", "truck"})
    void aVehicleFillsTheRectangleThatTheSimulationKeepsFree(String kind) {
        Actors actors = new Actors();
        actors.vehicle(kind, 4, 1.6, EAST, 0, 0, 1);
        assertEquals(2, extent(actors, Vector::x).getMax(), 0.02);
        assertEquals(0.8, extent(actors, Vector::y).getMax(), 0.02);
        assertEquals(0, extent(actors, Vector::z).getMin(), 0.02);
    }
}
