package org.machinami.ui.gl.internal.render;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.lwjgl.opengl.ARBDrawInstanced;
import org.lwjgl.opengl.ARBInstancedArrays;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL15;
import org.lwjgl.opengl.GL20;
import org.machinami.scene.Instance;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** A shape as OpenGL takes it. It is packed on any thread, and moves to the GPU when it is first drawn. */
final class Batch {
    /** Words of 4 bytes to a vertex, and to an instance. */
    private static final int VERTEX = 6;
    private static final int INSTANCE = 10;
    /** The first attribute that belongs to an instance, and the one after the last. */
    private static final int PLACE = 4;
    private static final int ATTRIBUTES = 8;
    /** A prototype with fewer triangles is cheaper to copy than to instance. */
    private static final int FEW = 30;
    /** Rounds the signed bytes of a normal. */
    private static final int UNIT = 127;

    private final Box bounds = new Box();
    private final List<Part> own = new ArrayList<>();
    private final List<Part> repeated = new ArrayList<>();
    private final int[][] data = new int[3][];
    private final int[] buffers = new int[3];

    /** Triangles of one surface, and the instances that they are drawn for. */
    private record Part(Surface surface, int firstIndex, int triangles, int firstInstance, int instances) {
    }

    /** @param instancing whether the driver can draw instances */
    Batch(Shape shape, boolean instancing) {
        shape.bake(prototype -> !instancing || prototype.triangleCount() < FEW);
        List<Mesh> meshes = Stream.concat(Stream.of(shape), shape.instances().keySet().stream())
                .flatMap(each -> each.meshes().values().stream()).toList();
        IntBuffer vertices = IntBuffer.allocate(VERTEX * meshes.stream().mapToInt(Mesh::vertexCount).sum());
        IntBuffer indices = IntBuffer.allocate(3 * meshes.stream().mapToInt(Mesh::triangleCount).sum());
        IntBuffer instances = IntBuffer.allocate(INSTANCE * shape.instances().values().stream().mapToInt(List::size)
                .sum());
        shape.meshes().forEach((surface, mesh) -> {
            own.add(new Part(surface, indices.position(), mesh.triangleCount(), 0, 1));
            pack(mesh, vertices, indices, bounds);
        });
        shape.instances().forEach((prototype, uses) -> {
            Box extent = new Box();
            prototype.meshes().forEach((surface, mesh) -> {
                repeated.add(new Part(surface, indices.position(), mesh.triangleCount(),
                        instances.position() / INSTANCE, uses.size()));
                pack(mesh, vertices, indices, extent);
            });
            for (Instance use : uses) {
                Vector place = new Vector(use.frame().x(), use.frame().y(), use.z());
                bounds.add(place, extent.reach() * use.scale().length());
                put(instances, place).put(bits(use.owner())).put(bits(use.frame().cos())).put(bits(use.frame().sin()));
                put(instances, use.scale()).put(bytes(use.tint()));
            }
        });
        data[0] = vertices.array();
        data[1] = indices.array();
        data[2] = instances.array();
    }

    private static void pack(Mesh mesh, IntBuffer vertices, IntBuffer indices, Box box) {
        int first = vertices.position() / VERTEX;
        for (int i = 0; i < mesh.vertexCount(); i++) {
            Vector normal = mesh.normal(i).times(UNIT);
            box.add(mesh.position(i), 0);
            put(vertices, mesh.position(i))
                    .put(bytes(((int) Math.round(normal.x()) & 0xFF) << 16 | (
                    (int) Math.round(normal.y()) & 0xFF) << 8 | (int) Math.round(normal.z()) & 0xFF))
                            .put(bytes(mesh.colour(i))).put(bits(mesh.owner(i)));
        }
        for (int i = 0; i < 3 * mesh.triangleCount(); i++) {
            indices.put(first + mesh.vertex(i / 3, i % 3));
        }
    }

    private static IntBuffer put(IntBuffer buffer, Vector vector) {
        return buffer.put(bits(vector.x())).put(bits(vector.y())).put(bits(vector.z()));
    }

    private static int bits(double value) {
        return Float.floatToRawIntBits((float) value);
    }

    /** The three low bytes, so that the highest of them comes first in memory. */
    private static int bytes(int three) {
        return Integer.reverseBytes(three << 8);
    }

    Box bounds() {
        return bounds;
    }

    boolean hasInstances() {
        return !repeated.isEmpty();
    }

    /** @param before is told each surface before its triangles are drawn */
    void draw(boolean instanced, Consumer<Surface> before, FrameFigures tally) {
        bind();
        for (int i = PLACE; instanced && i < ATTRIBUTES; i++) {
            GL20.glEnableVertexAttribArray(i);
            ARBInstancedArrays.glVertexAttribDivisorARB(i, 1);
        }
        GL15.glBindBuffer(GL15.GL_ARRAY_BUFFER, buffers[2]);
        for (Part part : instanced ? repeated : own) {
            before.accept(part.surface());
            long start = 4L * part.firstIndex();
            if (instanced) {
                long at = 4L * INSTANCE * part.firstInstance();
                GL20.glVertexAttribPointer(PLACE, 4, GL11.GL_FLOAT, false, 4 * INSTANCE, at);
                GL20.glVertexAttribPointer(PLACE + 1, 2, GL11.GL_FLOAT, false, 4 * INSTANCE, at + 16);
                GL20.glVertexAttribPointer(PLACE + 2, 3, GL11.GL_FLOAT, false, 4 * INSTANCE, at + 24);
                GL20.glVertexAttribPointer(PLACE + 3, 4, GL11.GL_UNSIGNED_BYTE, true, 4 * INSTANCE, at + 36);
                ARBDrawInstanced.glDrawElementsInstancedARB(GL11.GL_TRIANGLES, 3 * part.triangles(),
                        GL11.GL_UNSIGNED_INT, start, part.instances());
            } else {
                GL11.glDrawElements(GL11.GL_TRIANGLES, 3 * part.triangles(), GL11.GL_UNSIGNED_INT, start);
            }
            tally.add((long) part.triangles() * part.instances());
        }
        IntStream.range(0, ATTRIBUTES).forEach(GL20::glDisableVertexAttribArray);
    }

    private void bind() {
        if (buffers[0] == 0) {
            GL15.glGenBuffers(buffers);
            for (int i = 0; i < buffers.length; i++) {
                int target = i == 1 ? GL15.GL_ELEMENT_ARRAY_BUFFER : GL15.GL_ARRAY_BUFFER;
                GL15.glBindBuffer(target, buffers[i]);
                GL15.glBufferData(target, data[i], GL15.GL_STATIC_DRAW);
                data[i] = new int[0];
            }
        }
        GL15.glBindBuffer(GL15.GL_ARRAY_BUFFER, buffers[0]);
        GL15.glBindBuffer(GL15.GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
        IntStream.range(0, PLACE).forEach(GL20::glEnableVertexAttribArray);
        GL20.glVertexAttribPointer(0, 3, GL11.GL_FLOAT, false, 4 * VERTEX, 0);
        GL20.glVertexAttribPointer(1, 4, GL11.GL_BYTE, true, 4 * VERTEX, 12);
        GL20.glVertexAttribPointer(2, 4, GL11.GL_UNSIGNED_BYTE, true, 4 * VERTEX, 16);
        GL20.glVertexAttribPointer(3, 1, GL11.GL_FLOAT, false, 4 * VERTEX, 20);
    }

    /** It cannot be drawn afterwards. */
    void free() {
        GL15.glDeleteBuffers(buffers);
    }
}
