package org.machinami.ui.gl.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.machinami.edit.Places;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Terrain;
import org.machinami.scene.Vector;
import org.machinami.ui.gl.internal.render.Camera;
import org.machinami.ui.gl.internal.render.Quality;

class CameraTest {
    private final City city = CityFactory.eINSTANCE.createCity();
    private final CameraLimits moves = new CameraLimits(new Places(city, 0));

    /** Level ground at 10 m, with a house that starts 20 m to the east. */
    CameraTest() {
        Terrain terrain = CityFactory.eINSTANCE.createTerrain();
        terrain.setColumns(4);
        terrain.setRows(4);
        terrain.setCellSize(100);
        terrain.setWest(-200);
        terrain.setSouth(-200);
        float[] heights = new float[16];
        Arrays.fill(heights, 10);
        terrain.setHeights(heights);
        terrain.setWater(new BitSet());
        city.setTerrain(terrain);
        Mass mass = CityFactory.eINSTANCE.createMass();
        mass.setWidth(8);
        mass.setDepth(8);
        Building house = CityFactory.eINSTANCE.createBuilding();
        house.setX(20);
        house.setY(-4);
        house.getMasses().add(mass);
        city.getBuildings().add(house);
    }

    @Test
    void aWalkerStaysAtEyeHeightAndStopsAtAWall() {
        Camera walker = moves.go(moves.alight(new Camera(new Vector(0, 0, 15), 0, -1, 5)), CameraMode.WALK,
                new Vector(0, 100, 5));
        assertEquals(19, walker.eye().x(), 0.6);
        assertEquals(11.7, walker.eye().z(), 1e-9);
    }

    @Test
    void aWalkerFollowsARampAndDoesNotFallOffIt() {
        Link ramp = CityFactory.eINSTANCE.createLink();
        ramp.setFrom(CityFactory.eINSTANCE.createNode());
        ramp.setTo(CityFactory.eINSTANCE.createNode());
        ramp.getFrom().setZ(10);
        ramp.getTo().setY(100);
        ramp.getTo().setZ(20);
        ramp.setWidth(10);
        city.getLinks().add(ramp);
        Camera up = moves.go(new Camera(new Vector(0, 0, 11.7), Math.PI / 2, 0, 5), CameraMode.WALK,
                new Vector(0, 80, 0));
        assertEquals(19.7, up.eye().z(), 1e-6);
        assertEquals(4.7, moves.go(up, CameraMode.WALK, new Vector(30, 0, 0)).eye().x(), 0.3);
    }

    @Test
    void anOrbitKeepsItsTargetAndNeverGoesUnderTheGround() {
        Camera camera = Camera.facing(new Vector(5, 5, 10), 1, -0.5, 100);
        for (int i = 0; i < 50; i++) {
            camera = moves.turn(camera, CameraMode.ORBIT, 0.3, 0.1);
            assertEquals(0, camera.target().minus(new Vector(5, 5, 10)).length(), 1e-6);
            assertTrue(moves.altitude(camera) >= CameraLimits.EYE_HEIGHT);
        }
    }

    @Test
    void aSavedViewpointOpensAndADamagedOneIsLeftOut() {
        String saved = "WALK 1.5 -2.0 340.25 0.5 -0.125 40.0";
        Viewpoint viewpoint = new Viewpoint(new Camera(new Vector(1.5, -2, 340.25), 0.5, -0.125, 40), CameraMode.WALK);
        assertEquals(Optional.of(viewpoint), Viewpoint.parse(saved));
        assertEquals(saved, viewpoint.text());
        Stream.of("", "WALK 1 2", "SWIM 1 2 3 4 5 6", "FLY 1 2 NaN 4 5 6")
                .forEach(text -> assertEquals(Optional.empty(), Viewpoint.parse(text)));
    }

    @Test
    void qualityFallsWithSlowFramesAndRisesEverMoreWarily() {
        QualityControl governor = new QualityControl(false);
        int slow = 0;
        for (int frame = 0; frame < 500; frame++) {
            boolean tooFine = governor.quality().fine();
            slow += tooFine ? 1 : 0;
            governor.record(tooFine ? 100 : 10);
        }
        assertEquals(Quality.LADDER.get(2), governor.quality());
        assertEquals(8, slow);
    }
}
