package org.machinami.io.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.machinami.core.InputException;
import org.machinami.core.io.TriangleModel;
import org.machinami.geometry.plane.Frame;
import org.machinami.pipeline.Inputs;
import org.machinami.scene.Instance;
import org.machinami.scene.Mesh;
import org.machinami.scene.Shape;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

class MeshFilesTest {
    private static final String TRIANGLE = "mtllib a b.mtl\nv 0 0 0\nv 2 0 0\nv 0 3 -1\nusemtl red\nf 1 2 -1\n";

    @TempDir
    Path folder;

    private final Inputs inputs = new Inputs();

    private TriangleModel read(String name, byte[] bytes) throws IOException {
        return inputs.read(Files.write(folder.resolve(name), bytes), TriangleModel.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "Shift_JIS"})
    void anObjIsTurnedUprightAndTakesItsColours(String encoding) throws IOException {
        Files.writeString(folder.resolve("a b.mtl"), "newmtl red\nKd 1 0 0.2159\n");
        TriangleModel model = read("A.OBJ", ("# 家\n" + TRIANGLE).replace("\n", "\r\n").getBytes(encoding));
        assertArrayEquals(new float[] {0, 0, 0, 2, 0, 0, 0, 1, 3}, model.triangles());
        assertArrayEquals(new int[] {0xFF0080}, model.colours());
    }

    @Test
    void anObjWithoutItsMaterialsIsGreyWithAWarning() throws IOException {
        assertArrayEquals(new int[] {TriangleCollector.PLAIN}, read("a.obj", TRIANGLE.getBytes("UTF-8")).colours());
        assertEquals("missing-materials", inputs.warnings().get(0).code());
    }

    @Test
    void aGlbComesBackWithItsInstancesInPlace() throws IOException {
        Shape prototype = new Shape("p");
        Mesh mesh = prototype.mesh(Surface.WOOD);
        mesh.addTriangle(mesh.addVertex(new Vector(0, 0, 0), Vector.UP, 0x102030, 0),
                mesh.addVertex(new Vector(1, 0, 0), Vector.UP, 0, 0), mesh.addVertex(new Vector(0, 1, 1), Vector.UP, 0,
                        0));
        Shape whole = new Shape("w");
        whole.add(prototype, new Instance(new Frame(10, 20, 0, 1), 5, new Vector(2, 3, 4), Instance.UNTINTED, 0));
        GlbFile file = new GlbFile();
        file.addLayer("all", Stream.of(whole));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        file.write(out, null, Map.of());
        TriangleModel model = read("a.glb", out.toByteArray());
        assertArrayEquals(new float[] {10, 20, 5, 10, 22, 5, 7, 20, 9}, model.triangles(), 1e-5f);
        assertArrayEquals(new int[] {0x102030}, model.colours());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.obj  | v 0 0 0                                                            | it has no faces
            a.obj  | f 1 2 3                                                            | a vertex that the file lacks
            a.obj  | v 0 x 0                                                            | a.obj:1:1: error: a number
            a.glb  | glTF...                                                            | no valid glTF 2
            a.gltf | {"asset":{"version":"2.0"},"extensionsRequired":["KHR_draco"]}     | without compression
            a.gltf | {"asset":{"version":"2.0"},"buffers":[{"uri":"b.bin","byteLength":4}]} | no such file
            a.gltf | {"asset":{"version":"2.0"},"buffers":[{"uri":"x:b","byteLength":4}]}   | one .glb file
            a.stl  | solid                                                              | glTF 2, OBJ
            """)
    void aBadFileIsRefusedWithItsCause(String name, String text, String cause) {
        String message = assertThrows(InputException.class, () -> read(name, text.getBytes("UTF-8"))).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
