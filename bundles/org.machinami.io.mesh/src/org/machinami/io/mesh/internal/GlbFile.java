package org.machinami.io.mesh.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

import de.javagl.jgltf.impl.v2.Accessor;
import de.javagl.jgltf.impl.v2.Asset;
import de.javagl.jgltf.impl.v2.Buffer;
import de.javagl.jgltf.impl.v2.BufferView;
import de.javagl.jgltf.impl.v2.GlTF;
import de.javagl.jgltf.impl.v2.Material;
import de.javagl.jgltf.impl.v2.MaterialPbrMetallicRoughness;
import de.javagl.jgltf.impl.v2.MeshPrimitive;
import de.javagl.jgltf.impl.v2.Node;
import de.javagl.jgltf.impl.v2.Scene;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.io.GltfWriter;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.scene.Instance;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** Gathers shapes into a binary glTF 2 file. An instance is a node that shares its prototype's mesh. */
public final class GlbFile {
    private static final int SHORT_INDICES = 65_535;
    /** Bytes of the file's header and its two chunks'. */
    private static final int HEADERS = 28;

    private final GlTF gltf = new GlTF();
    private final List<Accessor> accessors = new ArrayList<>();
    private final List<BufferView> views = new ArrayList<>();
    private final Spool data = new Spool();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Integer> roots = new ArrayList<>();
    private final List<Surface> surfaces = new ArrayList<>();
    private final Map<Shape, Integer> prototypes = new HashMap<>();

    /** Adds a named top-level node that holds some shapes, unless they are all empty. */
    public void addLayer(String name, Stream<Shape> shapes) {
        List<Integer> children = new ArrayList<>();
        shapes.forEach(shape -> {
            if (!shape.meshes().isEmpty()) {
                children.add(add(node(shape.name(), mesh(shape))));
            }
            shape.instances().forEach((prototype, uses) -> uses.forEach(use -> children.add(add(
                    place(node(prototype.name(), prototypes.computeIfAbsent(prototype, this::mesh)), use)))));
        });
        if (!children.isEmpty()) {
            Node layer = new Node();
            layer.setName(name);
            layer.setChildren(children);
            roots.add(add(layer));
        }
    }

    private static Node node(String name, int mesh) {
        Node node = new Node();
        node.setName(name);
        node.setMesh(mesh);
        return node;
    }

    private static Node place(Node node, Instance use) {
        double half = StrictMath.atan2(use.frame().sin(), use.frame().cos()) / 2;
        node.setTranslation(floats(Axes.toFile(new Vector(use.frame().x(), use.frame().y(), use.z()))));
        node.setRotation(new float[] {0, (float) StrictMath.sin(half), 0, (float) StrictMath.cos(half)});
        node.setScale(floats(new Vector(use.scale().x(), use.scale().z(), use.scale().y())));
        return node;
    }

    private static float[] floats(Vector vector) {
        return new float[] {(float) vector.x(), (float) vector.y(), (float) vector.z()};
    }

    private int add(Node node) {
        nodes.add(node);
        return nodes.size() - 1;
    }

    private int mesh(Shape shape) {
        de.javagl.jgltf.impl.v2.Mesh written = new de.javagl.jgltf.impl.v2.Mesh();
        written.setName(shape.name());
        shape.meshes().forEach((surface, mesh) -> {
            if (!surfaces.contains(surface)) {
                surfaces.add(surface);
            }
            MeshPrimitive primitive = new MeshPrimitive();
            primitive.addAttributes("POSITION", vectors(mesh.vertexCount(), mesh::position, true));
            primitive.addAttributes("NORMAL", vectors(mesh.vertexCount(), mesh::normal, false));
            primitive.addAttributes("COLOR_0", colours(mesh));
            primitive.setIndices(indices(mesh));
            primitive.setMaterial(surfaces.indexOf(surface));
            written.addPrimitives(primitive);
        });
        gltf.addMeshes(written);
        return gltf.getMeshes().size() - 1;
    }

    private int vectors(int count, IntFunction<Vector> source, boolean bounded) {
        float[] values = new float[3 * count];
        for (int i = 0; i < count; i++) {
            Axes.toFile(source.apply(i)).store(values, 3 * i);
        }
        addView(4 * values.length, GltfConstants.GL_ARRAY_BUFFER, bytes -> bytes.asFloatBuffer().put(values));
        Accessor accessor = accessor(count, "VEC3", GltfConstants.GL_FLOAT);
        if (bounded) {
            accessor.setMin(new Number[] {extreme(values, 0, -1), extreme(values, 1, -1), extreme(values, 2, -1)});
            accessor.setMax(new Number[] {extreme(values, 0, 1), extreme(values, 1, 1), extreme(values, 2, 1)});
        }
        return accessors.size() - 1;
    }

    /** @param sign 1 for the greatest on an axis, and -1 for the least */
    private static double extreme(float[] vectors, int axis, int sign) {
        float found = -sign * Float.MAX_VALUE;
        for (int i = axis; i < vectors.length; i += 3) {
            found = sign * vectors[i] > sign * found ? vectors[i] : found;
        }
        return found;
    }

    /** In 16 bits, because 8 of linear light would band the dark colours. */
    private int colours(Mesh mesh) {
        long[] values = new long[mesh.vertexCount()];
        for (int i = 0; i < values.length; i++) {
            values[i] = i > 0 && mesh.colour(i) == mesh.colour(i - 1) ? values[i - 1] : opaque(mesh.colour(i));
        }
        addView(8 * values.length, GltfConstants.GL_ARRAY_BUFFER, bytes -> bytes.asLongBuffer().put(values));
        accessor(values.length, "VEC4", GltfConstants.GL_UNSIGNED_SHORT).setNormalized(true);
        return accessors.size() - 1;
    }

    /** Red in the lowest 16 bits. */
    private static long opaque(int colour) {
        long packed = 0xFFFF;
        for (int channel = 2; channel >= 0; channel--) {
            packed = packed << 16 | Math.round(0xFFFF * Srgb.linear(colour, channel));
        }
        return packed;
    }

    private int indices(Mesh mesh) {
        int count = 3 * mesh.triangleCount();
        if (mesh.vertexCount() < SHORT_INDICES) {
            short[] values = new short[count];
            for (int i = 0; i < count; i++) {
                values[i] = (short) mesh.vertex(i / 3, i % 3);
            }
            addView(2 * count, GltfConstants.GL_ELEMENT_ARRAY_BUFFER, bytes -> bytes.asShortBuffer().put(values));
            accessor(count, "SCALAR", GltfConstants.GL_UNSIGNED_SHORT);
        } else {
            int[] values = new int[count];
            Arrays.setAll(values, i -> mesh.vertex(i / 3, i % 3));
            addView(4 * count, GltfConstants.GL_ELEMENT_ARRAY_BUFFER, bytes -> bytes.asIntBuffer().put(values));
            accessor(count, "SCALAR", GltfConstants.GL_UNSIGNED_INT);
        }
        return accessors.size() - 1;
    }

    /** A new buffer view, padded to four bytes. */
    private void addView(int length, int target, Consumer<ByteBuffer> filler) {
        BufferView view = new BufferView();
        view.setBuffer(0);
        view.setByteOffset(data.size());
        view.setByteLength(length);
        view.setTarget(target);
        views.add(view);
        ByteBuffer bytes = ByteBuffer.allocate((length + 3) / 4 * 4).order(ByteOrder.LITTLE_ENDIAN);
        filler.accept(bytes);
        data.add(bytes.array());
    }

    /** Of the latest buffer view. */
    private Accessor accessor(int count, String type, int componentType) {
        Accessor accessor = new Accessor();
        accessor.setBufferView(views.size() - 1);
        accessor.setCount(count);
        accessor.setType(type);
        accessor.setComponentType(componentType);
        accessors.add(accessor);
        return accessor;
    }

    private static Material material(Surface surface) {
        MaterialPbrMetallicRoughness finish = new MaterialPbrMetallicRoughness();
        finish.setRoughnessFactor((float) surface.roughness());
        finish.setMetallicFactor((float) surface.metalness());
        Material material = new Material();
        material.setName(surface.label());
        material.setPbrMetallicRoughness(finish);
        return material;
    }

    /** @param extras go to both the asset and the scene, because programs differ in which they show */
    public void write(OutputStream out, @Nullable String copyright, Map<String, Object> extras) throws IOException {
        Asset asset = new Asset();
        asset.setVersion("2.0");
        asset.setGenerator("Machinami");
        asset.setCopyright(copyright);
        asset.setExtras(extras);
        Scene scene = new Scene();
        scene.setNodes(roots);
        scene.setExtras(extras);
        Buffer buffer = new Buffer();
        buffer.setByteLength(data.size());
        gltf.setAsset(asset);
        gltf.addScenes(scene);
        gltf.setScene(0);
        gltf.setNodes(nodes);
        gltf.setMaterials(surfaces.stream().map(GlbFile::material).toList());
        gltf.setAccessors(accessors);
        gltf.setBufferViews(views);
        gltf.addBuffers(buffer);
        // The library's writer of the container would copy all the data twice.
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        GltfWriter writer = new GltfWriter();
        writer.setIndenting(false);
        writer.write(gltf, json);
        json.writeBytes(" ".repeat(Math.floorMod(-json.size(), 4)).getBytes(StandardCharsets.US_ASCII));
        out.write(header("glTF", 2, Math.addExact(data.size(), HEADERS + json.size()), json.size()));
        out.write("JSON".getBytes(StandardCharsets.US_ASCII));
        json.writeTo(out);
        out.write(header("", data.size()));
        out.write("BIN\0".getBytes(StandardCharsets.US_ASCII));
        data.drainTo(out);
    }

    private static byte[] header(String magic, int... numbers) {
        ByteBuffer bytes = ByteBuffer.allocate(magic.length() + Integer.BYTES * numbers.length)
                .order(ByteOrder.LITTLE_ENDIAN).put(magic.getBytes(StandardCharsets.US_ASCII));
        Arrays.stream(numbers).forEach(bytes::putInt);
        return bytes.array();
    }
}
