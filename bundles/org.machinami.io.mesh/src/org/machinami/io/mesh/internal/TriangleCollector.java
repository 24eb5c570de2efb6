package org.machinami.io.mesh.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.TriangleModel;
import org.machinami.scene.Vector;

/** Gathers the triangles of a model file. */
final class TriangleCollector {
    static final int PLAIN = 0xCCCCCC;

    private static final int MAX_TRIANGLES = 1_000_000;

    private final Path file;
    private final DoubleStream.Builder corners = DoubleStream.builder();
    private final IntStream.Builder colours = IntStream.builder();
    private int count;

    TriangleCollector(Path file) {
        this.file = file;
    }

    /** From linear light. */
    static int colour(double red, double green, double blue) {
        return Srgb.level(red) << 16 | Srgb.level(green) << 8 | Srgb.level(blue);
    }

    /** In the file's axes. */
    void add(Vector a, Vector b, Vector c, int colour) {
        if (++count > MAX_TRIANGLES) {
            throw fault("it has over " + MAX_TRIANGLES + " triangles; simplify it");
        }
        for (Vector corner : List.of(Axes.toCity(a), Axes.toCity(b), Axes.toCity(c))) {
            if (!Double.isFinite(corner.length())) {
                throw fault("a vertex is no finite number; export it again");
            }
            corners.add(corner.x()).add(corner.y()).add(corner.z());
        }
        colours.add(colour);
    }

    TriangleModel model() {
        if (count == 0) {
            throw fault("it has no faces; export it as a mesh");
        }
        double[] exact = corners.build().toArray();
        float[] values = new float[exact.length];
        for (int i = 0; i < values.length; i++) {
            values[i] = (float) exact[i];
        }
        return new TriangleModel(values, colours.build().toArray());
    }

    InputException fault(String message) {
        return new InputException("bad-model", Location.of(file), message);
    }
}
