package org.machinami.roads.internal;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

import org.machinami.core.Progress;
import org.machinami.dsl.compiler.Adjustments;
import org.machinami.dsl.compiler.Program;
import org.machinami.geometry.Point;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Structure;
import org.machinami.model.city.Terrain;
import org.machinami.pipeline.Run;

/** Terrains made from a formula, and cities grown on them. */
final class Lands {
    private Lands() {
    }

    /** A square of 50 m cells, one of which has its centre at 0, 0. A height of NaN is water at 0 m. */
    static Terrain of(int side, DoubleBinaryOperator height) {
        Terrain terrain = CityFactory.eINSTANCE.createTerrain();
        terrain.setColumns(side);
        terrain.setRows(side);
        terrain.setCellSize(50);
        terrain.setWest(-side / 2 * 50 - 25);
        terrain.setSouth(terrain.getWest());
        terrain.setHeights(new float[side * side]);
        terrain.setWater(new BitSet());
        for (int cell = 0; cell < side * side; cell++) {
            double z = height.applyAsDouble((cell % side - side / 2) * 50, (cell / side - side / 2) * 50);
            terrain.getHeights()[cell] = Double.isNaN(z) ? 0 : (float) z;
            terrain.getWater().set(cell, Double.isNaN(z));
        }
        return terrain;
    }

    /** Runs a rule file, in which ; ends a line, on a terrain in place of the one that it names. */
    static Run grow(Terrain terrain, String rules, long seed) {
        TestTerrain.NEXT.set(terrain);
        return grow(rules, seed);
    }

    static Run grow(String rules, long seed) {
        return Run.generate(new Program(Path.of("t.city"), rules.replace(";", "\n")).plan(Adjustments.NONE), seed, 1,
                Progress.NONE);
    }

    static double length(Link link) {
        return point(link.getFrom()).distance(point(link.getTo()));
    }

    static Point point(Node node) {
        return new Point(node.getX(), node.getY());
    }

    static List<Link> built(City city, Structure structure) {
        return city.getLinks().stream().filter(link -> link.getStructure() == structure).toList();
    }
}
