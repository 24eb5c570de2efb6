package org.machinami.scene.internal;

import java.util.Arrays;
import java.util.stream.Stream;

import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/**
 * A vehicle that faces +x, with its middle over the origin. Its paint is a shape of its own, so that it can be tinted.
 */
public record VehicleShape(Shape paint, Shape trim) {
    private static final double SILL = 0.25;
    private static final double WHEEL = 0.3;

    /**
     * Its side view. Places along it are shares of its length from the back.
     *
     * @param cabin the back and the front of its windows at their foot, and then at the roof
     * @param load how high a box behind the cabin is, or 0
     */
    private record Profile(double belt, double roof, double[] cabin, double load) {
    }

    /**
     * @param name mini, saloon, van or truck
     * @param grade the rise per metre of the road that it stands on
     */
    public static VehicleShape of(String name, double length, double width, double grade) {
        Profile profile = switch (name) {
            case "mini" -> new Profile(0.95, 1.6, new double[] {0.01, 0.8, 0.06, 0.64}, 0);
            case "van" -> new Profile(1.1, 1.92, new double[] {0.005, 0.9, 0.02, 0.78}, 0);
            case "truck" -> new Profile(1.1, 1.9, new double[] {0.68, 0.99, 0.68, 0.93}, 2.5);
            default -> new Profile(0.88, 1.42, new double[] {0.14, 0.74, 0.27, 0.58}, 0);
        };
        VehicleShape work = new VehicleShape(new Shape(name), new Shape(name));
        Sketch sketch = new Sketch(length, width / 2, grade);
        Pen paint = new Pen(work.paint, Pen.WORLD, Surface.PAINT, 0xFFFFFF, Mesh.NO_OWNER);
        Pen trim = new Pen(work.trim, Pen.WORLD, Surface.PAINT, 0x1C1C1E, Mesh.NO_OWNER);
        double[] cabin = profile.cabin();
        paint.solid(sketch.ring(0.015, 0.985, 0.97, SILL), sketch.ring(0, 1, 1, 0.45),
                sketch.ring(0, 1, 1, profile.belt() - 0.15), sketch.ring(0.005, 0.97, 0.96, profile.belt()));
        trim.with(Surface.GLASS, 0x27333F).band(sketch.ring(cabin[0], cabin[1], 0.95, profile.belt()),
                sketch.ring(cabin[2], cabin[3], 0.84, profile.roof() - 0.08));
        paint.solid(sketch.ring(cabin[2], cabin[3], 0.84, profile.roof() - 0.08),
                sketch.ring(cabin[2] + 0.02, cabin[3] - 0.03, 0.76, profile.roof()));
        if (profile.load() > 0) {
            trim.with(Surface.PAINT, 0xD5D8DA).solid(sketch.ring(0, cabin[0] - 0.01, 1, profile.belt() - 0.1),
                    sketch.ring(0, cabin[0] - 0.01, 1, profile.load()));
        }
        for (int side = -1; side <= 1; side += 2) {
            sketch.wheel(trim, -1, side);
            sketch.wheel(trim, 1, side);
            sketch.lamp(trim.with(Surface.LIGHT, 0xF2EEDC), 1, side, profile.belt() - 0.3);
            sketch.lamp(trim.with(Surface.LIGHT, 0x8E1512), -1, side, profile.belt() - 0.3);
        }
        return work;
    }

    /** Shears what it draws by the grade, since an instance cannot tilt. */
    private record Sketch(double length, double half, double grade) {
        Vector at(double x, double y, double z) {
            return new Vector(x - grade * z, y, z + grade * x);
        }

        Vector[] ring(double back, double front, double breadth, double z) {
            double from = (back - 0.5) * length;
            double to = (front - 0.5) * length;
            return new Vector[] {at(from, -breadth * half, z), at(to, -breadth * half, z), at(to, breadth * half, z),
                    at(from, breadth * half, z)};
        }

        void wheel(Pen pen, int end, int side) {
            Vector[] rim = Pen.circle(end * 0.3 * length, WHEEL, WHEEL, 10, 0);
            pen.solid(Stream.of(side * (half - 0.09) + 0.1, side * (half - 0.09) - 0.1)
                    .map(y -> Arrays.stream(rim).map(point -> at(point.x(), y, point.y())).toArray(Vector[]::new))
                    .toArray(Vector[][]::new));
        }

        void lamp(Pen pen, int end, int side, double z) {
            double x = end * (length / 2 + 0.015);
            double y = side * 0.7 * half;
            pen.face(at(x, y - end * 0.17, z), at(x, y + end * 0.17, z), at(x, y + end * 0.17, z + 0.13),
                    at(x, y - end * 0.17, z + 0.13));
        }
    }
}
