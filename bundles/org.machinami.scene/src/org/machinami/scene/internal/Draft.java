package org.machinami.scene.internal;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** The ground as a plain grid with the roads laid over it: quick to make and to draw, for a view that is moving. */
public final class Draft {
    private static final int MAX_LINES = 80;
    /** Metres that the grid is sunk, so that the roads show. */
    private static final double SUNK = 0.7;

    private Draft() {
    }

    public static List<Shape> of(City city, int year, ToIntFunction<Element> owners) {
        Rectangle2D town = Tiles.town(city, year);
        Ground ground = new Ground(city.getTerrain());
        Shape shape = new Shape("draft");
        grid(shape.mesh(Surface.GROUND), ground, Cover.of(city, year),
                lines(ground.x(0), ground.columns(), ground.cellSize(), town.getMinX(), town.getMaxX()),
                lines(ground.y(0), ground.rows(), ground.cellSize(), town.getMinY(), town.getMaxY()));
        for (Link link : History.standing(city.getLinks(), year)) {
            Segment line = new Segment(new Point(link.getFrom().getX(), link.getFrom().getY()),
                    new Point(link.getTo().getX(), link.getTo().getY()));
            double half = link.getWidth() / 2;
            double start = link.getFrom().getZ();
            double end = link.getTo().getZ();
            new Pen(shape, Frame.along(line), Surface.ASPHALT, Pen.shade(Paving.ASPHALT, 1.2), owners.applyAsInt(link))
                    .face(new Vector(-1, -half, start), new Vector(line.length() + 1, -half, end),
                            new Vector(line.length() + 1, half, end), new Vector(-1, half, start));
        }
        return List.of(shape);
    }

    private static void grid(Mesh mesh, Ground ground, PolygonIndex<Cover> covers, double[] xs, double[] ys) {
        double cell = ground.cellSize();
        for (double y : ys) {
            for (double x : xs) {
                Cover cover = ground.isWaterAt(x, y) ? Cover.WATER : covers.at(x, y).orElse(Cover.COUNTRY);
                mesh.addVertex(new Vector(x, y, ground.heightAt(x, y) - SUNK),
                        new Vector(ground.heightAt(x - cell, y) - ground.heightAt(x + cell, y),
                                ground.heightAt(x, y - cell) - ground.heightAt(x, y + cell), 2 * cell).unit(),
                        cover.colourAt(ground, x, y), Mesh.NO_OWNER);
            }
        }
        for (int row = 1; row < ys.length; row++) {
            for (int corner = row * xs.length + 1; corner < (row + 1) * xs.length; corner++) {
                mesh.addTriangle(corner - xs.length - 1, corner - xs.length, corner);
                mesh.addTriangle(corner - xs.length - 1, corner, corner - 1);
            }
        }
    }

    /** Through the centres of the cells: all of them in the town, and only some outside it. */
    private static double[] lines(double first, int count, double cell, double from, double to) {
        int stride = 1 + count / MAX_LINES;
        int inTown = 1 + (int) ((to - from) / cell / (2 * MAX_LINES));
        return DoubleStream.concat(DoubleStream.of(first - cell / 2, first + (count - 0.5) * cell), IntStream
                .range(0, count).filter(i -> i % (first + i * cell > from && first + i * cell < to ? inTown
                : stride) == 0)
                .mapToDouble(i -> first + i * cell)).sorted().toArray();
    }
}
