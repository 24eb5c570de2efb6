package org.machinami.io.mesh.internal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.TriangleModel;
import org.machinami.scene.Vector;
import org.machinami.text.InputFiles;

import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.GltfConstants;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.GltfModels;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.io.GltfAsset;
import de.javagl.jgltf.model.io.GltfAssetReader;
import de.javagl.jgltf.model.io.GltfReference;
import de.javagl.jgltf.model.io.v2.GltfAssetV2;
import de.javagl.jgltf.model.v2.MaterialModelV2;

/** Reads the triangles of a glTF 2 file, text or binary, with their base and vertex colours. It reads no textures. */
public final class GltfImporter implements Importer<TriangleModel> {
    private static final int MAX_DEPTH = 200;
    /** The library's own log would reach the terminal without the file's name. A logger lasts while it is held. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("de.javagl.jgltf");

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    @Override
    public Class<TriangleModel> type() {
        return TriangleModel.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return file.toString().toLowerCase(Locale.ROOT).matches(".*\\.(gltf|glb)");
    }

    @Override
    public TriangleModel read(Path file, ImportContext context) {
        TriangleCollector triangles = new TriangleCollector(file);
        try {
            GltfModel model = GltfModels.create(asset(file, context, triangles));
            for (NodeModel node : model.getSceneModels().isEmpty() ? List.<NodeModel>of()
                    : model.getSceneModels().get(0).getNodeModels()) {
                add(node, triangles, 0);
            }
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The library tells of a damaged file in many ways.
            throw triangles.fault("it is no valid glTF 2, or is cut short; export it again");
        }
        return triangles.model();
    }

    /** Its buffers are looked for beside it and nowhere else. */
    private static GltfAsset asset(Path file, ImportContext context, TriangleCollector triangles) throws IOException {
        byte[] bytes = InputFiles.bytes(file);
        boolean binary = bytes.length > 4 && new String(bytes, 0, 4, StandardCharsets.US_ASCII).equals("glTF");
        GltfAssetReader reader = new GltfAssetReader();
        Set<String> unread = new TreeSet<>();
        // Left to itself, the library would only log these.
        reader.setJsonErrorConsumer(error -> unread.add(error.getJsonPathString().replaceAll("^\\.|\\.(?=\\.|$)", "")));
        GltfAsset asset = reader.readWithoutReferences(new ByteArrayInputStream(
                binary ? bytes : InputFiles.text(bytes, file).getBytes(StandardCharsets.UTF_8)));
        GltfAssetV2 current = (GltfAssetV2) asset;
        for (String extension : Objects.requireNonNullElse(current.getGltf().getExtensionsRequired(),
                List.<String>of())) {
            if (!extension.contains("texture") && !extension.contains("materials")) {
                throw triangles.fault("it needs the extension " + extension + "; export it without compression");
            }
        }
        for (GltfReference buffer : current.getBufferReferences()) {
            if (buffer.getUri().contains(":")) {
                throw triangles.fault("its data is at " + buffer.getUri() + "; save it as one .glb file");
            }
            Path data = file.resolveSibling(URLDecoder.decode(buffer.getUri().replace("+", "%2B"),
                    StandardCharsets.UTF_8));
            InputFiles.requireReadable(data);
            context.used(data);
            buffer.getTarget().accept(ByteBuffer.wrap(InputFiles.bytes(data)).order(ByteOrder.LITTLE_ENDIAN));
        }
        if (!unread.isEmpty()) {
            context.warn("model-passed-over", Location.of(file), "these parts are no valid glTF 2, and are passed "
                    + "over: " + String.join(", ", unread) + "; export it again if it looks wrong");
        }
        if (current.getGltf().getImages() != null) {
            context.warn("no-textures", Location.of(file), "its textures are left out; only its plain colours show");
            current.getImageReferences().forEach(image -> image.getTarget().accept(ByteBuffer.allocate(0)));
        }
        return asset;
    }

    private static void add(NodeModel node, TriangleCollector triangles, int depth) {
        if (depth > MAX_DEPTH) {
            throw triangles.fault("its nodes hold one another in a circle; export it again");
        }
        float[] matrix = node.computeGlobalTransform(null);
        node.getMeshModels().forEach(mesh -> mesh.getMeshPrimitiveModels()
                .forEach(part -> add(part, matrix, triangles)));
        node.getChildren().forEach(child -> add(child, triangles, depth + 1));
    }

    private static void add(MeshPrimitiveModel part, float[] matrix, TriangleCollector triangles) {
        AccessorModel positions = part.getAttributes().get("POSITION");
        int mode = part.getMode();
        if (positions == null || mode < GltfConstants.GL_TRIANGLES) {
            return;
        }
        AccessorModel indices = part.getIndices();
        int count = indices == null ? positions.getCount() : indices.getCount();
        IntUnaryOperator vertex = i -> indices == null ? i : (int) value(indices.getAccessorData(), i, 0);
        boolean mirrored = Vector.at(matrix, 0).cross(Vector.at(matrix, 4)).dot(Vector.at(matrix, 8)) < 0;
        for (int i = 0; i + 2 < count; i += mode == GltfConstants.GL_TRIANGLES ? 3 : 1) {
            boolean turned = mirrored != (mode == GltfConstants.GL_TRIANGLE_STRIP && i % 2 == 1);
            int first = vertex.applyAsInt(mode == GltfConstants.GL_TRIANGLE_FAN ? 0 : i);
            triangles.add(corner(positions, first, matrix),
                    corner(positions, vertex.applyAsInt(i + (turned ? 2 : 1)), matrix),
                    corner(positions, vertex.applyAsInt(i + (turned ? 1 : 2)), matrix), colour(part, first));
        }
    }

    private static Vector corner(AccessorModel positions, int vertex, float[] matrix) {
        Vector corner = Vector.at(matrix, 12);
        for (int axis = 0; axis < 3; axis++) {
            corner = corner.plus(Vector.at(matrix, 4 * axis).times(value(positions.getAccessorData(), vertex, axis)));
        }
        return corner;
    }

    private static int colour(MeshPrimitiveModel part, int vertex) {
        float[] base = part.getMaterialModel() instanceof MaterialModelV2 material ? material.getBaseColorFactor()
                : new float[] {1, 1, 1};
        AccessorModel own = part.getAttributes().get("COLOR_0");
        double[] linear = new double[3];
        for (int channel = 0; channel < 3; channel++) {
            linear[channel] = base[channel];
            if (own != null) {
                boolean isFloat = own.getComponentType() == GltfConstants.GL_FLOAT;
                int full = isFloat ? 1 : (1 << Byte.SIZE * own.getComponentSizeInBytes()) - 1;
                linear[channel] = base[channel] * value(own.getAccessorData(), vertex, channel) / full;
            }
        }
        return TriangleCollector.colour(linear[0], linear[1], linear[2]);
    }

    private static double value(AccessorData data, int element, int component) {
        if (data instanceof AccessorFloatData floats) {
            return floats.get(element, component);
        } else if (data instanceof AccessorShortData shorts) {
            return shorts.getInt(element, component);
        } else if (data instanceof AccessorByteData bytes) {
            return bytes.getInt(element, component);
        }
        return ((AccessorIntData) data).getLong(element, component);
    }
}
