package org.machinami.ui.live;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.RGB;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;

/** Draws a few small shapes side by side, in parallel projection and without OpenGL. */
final class ShapePreview {
    private static final double TILT = Math.toRadians(22);
    private static final Vector LIGHT = new Vector(-0.45, 0.55, 0.7).unit();
    /** Each pixel is the mean of this many samples each way. */
    private static final int SAMPLES = 2;

    private final int width;
    private final int height;
    private final int[] colours;
    private final double[] depths;
    private final Vector right;
    private final Vector up;

    /** @param turn radians about the vertical */
    private ShapePreview(int width, int height, double turn, int background) {
        this.width = width;
        this.height = height;
        colours = new int[width * height];
        depths = new double[colours.length];
        Arrays.fill(colours, background);
        Arrays.fill(depths, Double.NEGATIVE_INFINITY);
        right = new Vector(StrictMath.cos(turn), StrictMath.sin(turn), 0);
        up = Vector.UP.cross(right).times(StrictMath.sin(TILT)).plus(Vector.UP.times(StrictMath.cos(TILT)));
    }

    /** All at one scale, standing on one line. The shapes have no instances. */
    static ImageData draw(List<Shape> shapes, int width, int height, double turn, RGB background) {
        ShapePreview easel = new ShapePreview(SAMPLES * width, SAMPLES * height, turn,
                background.red << 16 | background.green << 8 | background.blue);
        List<DoubleSummaryStatistics> xs = shapes.stream().map(shape -> easel.corners(shape).mapToDouble(Vector::x)
                .summaryStatistics()).toList();
        List<DoubleSummaryStatistics> ys = shapes.stream().map(shape -> easel.corners(shape).mapToDouble(Vector::y)
                .summaryStatistics()).toList();
        double scale = 0.9 * Math.min(easel.width / (shapes.size() * extent(xs)), easel.height / extent(ys));
        for (int i = 0; i < shapes.size(); i++) {
            Vector shift = new Vector(easel.width * (i + 0.5) / shapes.size() - scale * (xs.get(i).getMin() + xs.get(i)
                    .getMax()) / 2, (easel.height - scale * extent(ys)) / 2 - scale * ys.get(i).getMin(), 0);
            shapes.get(i).meshes().values().forEach(mesh -> easel.paint(mesh, scale, shift));
        }
        return easel.reduced();
    }

    private static double extent(List<DoubleSummaryStatistics> ranges) {
        return ranges.stream().mapToDouble(range -> range.getMax() - range.getMin()).max().orElse(1);
    }

    private Stream<Vector> corners(Shape shape) {
        return shape.meshes().values().stream().flatMap(mesh -> IntStream.range(0, mesh.vertexCount())
                .mapToObj(i -> seen(mesh.position(i))));
    }

    /** To the right, up, and towards the viewer. */
    private Vector seen(Vector point) {
        return new Vector(point.dot(right), point.dot(up), point.dot(right.cross(up)));
    }

    private void paint(Mesh mesh, double scale, Vector shift) {
        for (int i = 0; i < mesh.triangleCount(); i++) {
            Vector[] corners = new Vector[3];
            for (int corner = 0; corner < 3; corner++) {
                corners[corner] = seen(mesh.position(mesh.vertex(i, corner))).times(scale).plus(shift);
            }
            double light = 0.58 + 0.42 * Math.max(0, seen(mesh.normal(mesh.vertex(i, 0))).dot(LIGHT));
            int own = mesh.colour(mesh.vertex(i, 0));
            fill(corners[0], corners[1], corners[2], IntStream.of(0, 8, 16)
                    .map(bits -> (int) ((own >> bits & 0xFF) * light) << bits).sum());
        }
    }

    private void fill(Vector a, Vector b, Vector c, int colour) {
        double area = side(a, b, c.x(), c.y());
        int left = (int) Math.max(0, Math.min(a.x(), Math.min(b.x(), c.x())));
        int last = (int) Math.min(width - 1, Math.max(a.x(), Math.max(b.x(), c.x())));
        int top = (int) Math.min(height - 1, Math.max(a.y(), Math.max(b.y(), c.y())));
        for (int y = (int) Math.max(0, Math.min(a.y(), Math.min(b.y(), c.y()))); area > 0 && y <= top; y++) {
            for (int x = left; x <= last; x++) {
                double ofA = side(b, c, x, y);
                double ofB = side(c, a, x, y);
                double depth = (ofA * a.z() + ofB * b.z() + (area - ofA - ofB) * c.z()) / area;
                if (ofA >= 0 && ofB >= 0 && ofA + ofB <= area && depth > depths[y * width + x]) {
                    depths[y * width + x] = depth;
                    colours[y * width + x] = colour;
                }
            }
        }
    }

    private static double side(Vector from, Vector to, double x, double y) {
        return (to.x() - from.x()) * (y - from.y()) - (to.y() - from.y()) * (x - from.x());
    }

    private ImageData reduced() {
        ImageData image = new ImageData(width / SAMPLES, height / SAMPLES, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        for (int i = 0; i < image.width * image.height; i++) {
            int mean = 0;
            for (int sample = 0; sample < SAMPLES * SAMPLES; sample++) {
                // A quarter of each channel, which cannot carry into the next.
                mean += colours[(i / image.width * SAMPLES + sample / SAMPLES) * width + i % image.width * SAMPLES
                        + sample % SAMPLES] >> 2 & 0x3F3F3F;
            }
            image.setPixel(i % image.width, image.height - 1 - i / image.width, mean);
        }
        return image;
    }
}
