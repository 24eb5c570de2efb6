package org.machinami.io.mesh.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.city.City;
import org.machinami.scene.Mesh;
import org.machinami.scene.Scene;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** Writes {@code city.obj} and {@code city.mtl}. OBJ has no colours in vertices, so each colour is a material. */
public final class ObjExporter implements Exporter {
    /** OBJ is text and has no instances, so it gets fewer than glTF. */
    private static final long MAX_TRIANGLES = 600_000;
    /** Colours keep five bits a channel, so that there are not thousands of materials. */
    private static final int COLOUR_MASK = 0xF8F8F8;

    /** A surface in one colour. */
    private record Finish(Surface surface, int colour) {
        String name() {
            return String.format(Locale.ROOT, "%s_%06x", surface.label(), colour);
        }
    }

    @Override
    public void export(City city, ExportFolder folder) {
        Scene scene = new Scene(city, city.getLastYear());
        Set<Finish> finishes = new LinkedHashSet<>();
        folder.write("city.obj", out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            text.write("# Machinami. Metres; y is up and -z is north.\nmtllib city.mtl\n");
            int first = 1;
            Scene.Land land = scene.land();
            Iterator<Shape> tiles = Stream.concat(Stream.of(land.terrain(), land.roads(), scene.trees())
                    .flatMap(List::stream), scene.buildingsWithin(MAX_TRIANGLES)).iterator();
            for (int i = 0; tiles.hasNext(); i++) {
                Shape tile = tiles.next();
                first = write(text, tile, tile.name() + "_" + i, first, finishes);
            }
            text.flush();
        });
        folder.write("city.mtl", out -> out.write(finishes.stream().map(ObjExporter::material)
                .collect(Collectors.joining("\n")).getBytes(StandardCharsets.UTF_8)));
    }

    /** @return the number of the next vertex */
    private static int write(Writer text, Shape shape, String name, int start, Set<Finish> finishes)
            throws IOException {
        int first = start;
        if (!shape.bake(prototype -> true).meshes().isEmpty()) {
            text.write("o " + name + "\n");
        }
        for (Map.Entry<Surface, Mesh> entry : shape.meshes().entrySet()) {
            Mesh mesh = entry.getValue();
            for (int i = 0; i < mesh.vertexCount(); i++) {
                text.write("v" + numbers(mesh.position(i)) + "vn" + numbers(mesh.normal(i)));
            }
            Map<Integer, StringBuilder> faces = new TreeMap<>();
            for (int i = 0; i < mesh.triangleCount(); i++) {
                StringBuilder lines = faces.computeIfAbsent(mesh.colour(mesh.vertex(i, 0)) & COLOUR_MASK,
                        colour -> new StringBuilder()).append('f');
                for (int corner = 0; corner < 3; corner++) {
                    int number = first + mesh.vertex(i, corner);
                    lines.append(' ').append(number).append("//").append(number);
                }
                lines.append('\n');
            }
            for (Map.Entry<Integer, StringBuilder> group : faces.entrySet()) {
                Finish finish = new Finish(entry.getKey(), group.getKey());
                finishes.add(finish);
                text.append("usemtl ").append(finish.name()).append('\n').append(group.getValue());
            }
            first += mesh.vertexCount();
        }
        return first;
    }

    private static String numbers(Vector city) {
        Vector file = Axes.toFile(city);
        return " " + number(file.x()) + " " + number(file.y()) + " " + number(file.z()) + "\n";
    }

    private static String number(double value) {
        return BigDecimal.valueOf(Math.round(value * 1000), 3).stripTrailingZeros().toPlainString();
    }

    private static String material(Finish finish) {
        double shine = 1 - finish.surface().roughness();
        return "newmtl " + finish.name() + "\nKd " + IntStream.range(0, 3)
                .mapToObj(channel -> number(Srgb.linear(finish.colour(), channel))).collect(Collectors.joining(" "))
                + "\nKs" + (" " + number(shine / 2)).repeat(3) + "\nNs " + number(1000 * shine * shine) + "\nillum 2\n";
    }
}
