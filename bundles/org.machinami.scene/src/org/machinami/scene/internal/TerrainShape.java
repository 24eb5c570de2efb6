package org.machinami.scene.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** The terrain as one grid, whose lines lie closer together where there are buildings. */
public final class TerrainShape {
    private static final double FINE = 12.5;
    private static final int MAX_LINES = 260;
    private static final int GRASS = 0x7C9458;
    private static final int FOREST = 0x4C6A40;
    private static final int WATER = 0x4A7694;

    private final Ground ground;
    private final List<Building> buildings;

    public TerrainShape(City city, int year) {
        ground = new Ground(city.getTerrain());
        buildings = History.standing(city.getBuildings(), year);
    }

    public Shape shape() {
        double[] xs = lines(ground.x(0), ground.columns(), buildings.stream().mapToDouble(Building::getX));
        double[] ys = lines(ground.y(0), ground.rows(), buildings.stream().mapToDouble(Building::getY));
        Shape shape = new Shape("terrain");
        Mesh mesh = shape.mesh(Surface.GROUND);
        double cell = ground.cellSize();
        for (double y : ys) {
            for (double x : xs) {
                mesh.addVertex(new Vector(x, y, ground.heightAt(x, y)),
                        new Vector(ground.heightAt(x - cell, y) - ground.heightAt(x + cell, y),
                                ground.heightAt(x, y - cell) - ground.heightAt(x, y + cell), 2 * cell).unit(),
                        ground.isWaterAt(x, y) ? WATER : ground.slopeAt(x, y) > 0.15 ? FOREST : GRASS);
            }
        }
        for (int row = 1; row < ys.length; row++) {
            for (int corner = row * xs.length + 1; corner < (row + 1) * xs.length; corner++) {
                mesh.addTriangle(corner - xs.length - 1, corner - xs.length, corner);
                mesh.addTriangle(corner - xs.length - 1, corner, corner - 1);
            }
        }
        return shape;
    }

    private double[] lines(double first, int count, DoubleStream built) {
        DoubleSummaryStatistics town = built.summaryStatistics();
        double cell = ground.cellSize();
        int stride = 1 + count / MAX_LINES;
        int parts = (int) Math.max(1, Math.min(cell / FINE, MAX_LINES * cell / (town.getMax() - town.getMin() + cell)));
        DoubleStream.Builder lines = DoubleStream.builder().add(first - cell / 2);
        for (int i = 0; i < count; i++) {
            double at = first + i * cell;
            boolean fine = at > town.getMin() - 2 * cell && at < town.getMax() + cell && i + 1 < count;
            for (int part = 0; part < (fine ? parts : i % stride == 0 ? 1 : 0); part++) {
                lines.add(at + cell * part / parts);
            }
        }
        return lines.add(first + (count - 0.5) * cell).build().toArray();
    }
}
