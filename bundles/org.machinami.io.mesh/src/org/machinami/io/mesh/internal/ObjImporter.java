package org.machinami.io.mesh.internal;

import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.TriangleModel;
import org.machinami.scene.Vector;
import org.machinami.text.InputFiles;

import de.javagl.obj.FloatTuple;
import de.javagl.obj.Mtl;
import de.javagl.obj.MtlReader;
import de.javagl.obj.Obj;
import de.javagl.obj.ObjFace;
import de.javagl.obj.ObjReader;
import de.javagl.obj.ObjUtils;

/** Reads a Wavefront OBJ file, with y up, and the diffuse colours of its materials. */
public final class ObjImporter implements Importer<TriangleModel> {
    @Override
    public Class<TriangleModel> type() {
        return TriangleModel.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".obj");
    }

    @Override
    public TriangleModel read(Path file, ImportContext context) {
        TriangleCollector triangles = new TriangleCollector(file);
        try {
            Obj obj = ObjUtils.triangulate(parse(file, ObjReader::read));
            Map<String, Integer> colours = colours(obj, file, context);
            int colour = TriangleCollector.PLAIN;
            for (int i = 0; i < obj.getNumFaces(); i++) {
                ObjFace face = obj.getFace(i);
                String material = obj.getActivatedMaterialGroupName(face);
                colour = material == null ? colour : colours.getOrDefault(material, TriangleCollector.PLAIN);
                triangles.add(corner(obj, face, 0), corner(obj, face, 1), corner(obj, face, 2), colour);
            }
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw triangles.fault("a face has under three corners, or names a vertex that the file lacks; "
                    + "export it again");
        }
        return triangles.model();
    }

    private interface Parser<T> {
        T read(Reader text) throws IOException;
    }

    private static <T> T parse(Path file, Parser<T> parser) {
        LineNumberReader lines = new LineNumberReader(text(file));
        try {
            return parser.read(lines);
        } catch (IOException | RuntimeException e) {
            // The library tells of damage in many ways. It takes one line at a time, so the last is the one at fault.
            throw new InputException("bad-model", Location.of(file, lines.getLineNumber(), 1),
                    "a number is missing or damaged in this line; correct it, or export the model again");
        }
    }

    /** Only names and comments can be other than ASCII, so a file in an old code page is read byte for byte. */
    private static StringReader text(Path file) {
        byte[] bytes = InputFiles.bytes(file);
        try {
            return new StringReader(InputFiles.text(bytes, file));
        } catch (InputException notUnicode) {
            return new StringReader(new String(bytes, StandardCharsets.ISO_8859_1));
        }
    }

    private static Vector corner(Obj obj, ObjFace face, int corner) {
        FloatTuple vertex = obj.getVertex(face.getVertexIndex(corner));
        return new Vector(vertex.getX(), vertex.getY(), vertex.getZ());
    }

    private static Map<String, Integer> colours(Obj obj, Path file, ImportContext context) {
        Map<String, Integer> colours = new HashMap<>();
        for (String name : obj.getMtlFileNames()) {
            Path library = file.resolveSibling(name.replace('\\', '/'));
            if (InputFiles.obstacle(library).isPresent()) {
                context.warn("missing-materials", Location.of(file),
                        "its materials, " + name + ", cannot be read, so it is grey; put that file beside it");
                continue;
            }
            context.used(library);
            for (Mtl material : parse(library, MtlReader::read)) {
                FloatTuple diffuse = material.getKd();
                if (diffuse != null) {
                    colours.put(material.getName(),
                            TriangleCollector.colour(diffuse.getX(), diffuse.getY(), diffuse.getZ()));
                }
            }
        }
        return colours;
    }
}
