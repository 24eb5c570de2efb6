package org.machinami.ui.gl.internal.render;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.joml.FrustumIntersection;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL30;
import org.machinami.scene.Detail;
import org.machinami.scene.Surface;
import org.machinami.scene.Vector;

/** Draws shots into a picture off the screen, and shows the last one that was finished. Its context must be current. */
public final class Renderer {
    /** An afternoon sun in the south-west. */
    private static final Vector SUN = new Vector(-0.66, -0.48, 0.58).unit();
    /** Metres of air that leave a third of a colour, seen from near the ground. */
    private static final double VISIBILITY = 11_000;
    private static final int SAMPLES = 4;

    private final Map<List<String>, Shader> shaders = new HashMap<>();
    private final Materials materials = new Materials();
    private final DepthMap sunDepth = new DepthMap(Materials.SUN, 4096, SUN);
    private final DepthMap skyDepth = new DepthMap(Materials.SKY, 2048, Vector.UP);
    private final Framebuffer smooth = new Framebuffer(Math.min(SAMPLES, GL11.glGetInteger(GL30.GL_MAX_SAMPLES)));
    private final Framebuffer picture = new Framebuffer(0);
    private final Framebuffer probe = new Framebuffer(0);
    /** The pass and the shader that OpenGL is set up for. */
    private List<Object> prepared = List.of();

    /** @param mode the word that selects its part of the shaders */
    private record Pass(Runnable target, String mode, Matrix4f transform, Vector eye, double visibility) {
    }

    /** @param owner the number of an element, or -1 */
    public record Hit(int owner, Vector point) {
    }

    public void load(Images images) {
        materials.load(images);
    }

    /** @param colours 0xAARRGGBB for each element of the exhibit; none to show materials */
    public void setKey(int[] colours) {
        materials.setKey(colours);
    }

    /** A still frame also orders the detail that it lacks. An earlier frame that is unfinished must be dropped. */
    public Drawing frame(Shot shot, Quality quality) {
        Drawing frame = new Drawing();
        FrustumCuller sight = shot.sight(quality);
        boolean still = quality.equals(Quality.STILL);
        // While traffic plays, no still frame ever comes to do it.
        if (still || !shot.exhibit().actors().isEmpty()) {
            shot.exhibit().order(sight.orders(new FrustumIntersection(shot.transform())));
        }
        if (still) {
            cast(frame, sunDepth, shot, true);
            cast(frame, skyDepth, shot, false);
        }
        Framebuffer target = still ? smooth : picture;
        target.resize((int) Math.ceil(shot.width() * quality.scale()),
                (int) Math.ceil(shot.height() * quality.scale()));
        Pass pass = new Pass(target::bind, quality.fine() ? "FINE" : "PLAIN", shot.transform(), shot.camera().eye(),
                VISIBILITY + 3 * shot.camera().distance());
        add(frame, pass, sight.items(pass.transform(), true, Detail.FULL));
        frame.add(() -> sky(pass, shot));
        if (still) {
            frame.add(() -> smooth.copyTo(picture));
        }
        return frame;
    }

    private void cast(Drawing frame, DepthMap map, Shot shot, boolean withLand) {
        Matrix4f transform = map.aim(shot.shadowMiddle(), shot.shadowRadius());
        add(frame, new Pass(map::bind, "DEPTH", transform, shot.camera().eye(), 1), shot.sight(Quality.STILL)
                .items(transform, withLand && !shot.exhibit().land().isEmpty(), withLand ? Detail.FULL
                : Detail.MASSING));
        frame.add(() -> map.accept(transform));
    }

    private void add(Drawing frame, Pass pass, List<FrustumCuller.Item> items) {
        frame.add(() -> {
            prepared = List.of();
            pass.target().run();
            GL11.glClearColor(0, 0, 0, 1);
            GL11.glClear(GL11.GL_COLOR_BUFFER_BIT | GL11.GL_DEPTH_BUFFER_BIT);
        });
        for (FrustumCuller.Item item : items) {
            frame.add(() -> {
                int compiled = shaders.size();
                Shader shader = prepare(pass, "surface", item.instanced()).set("sunk", item.sunk());
                if (shaders.size() > compiled) {
                    frame.tally().markFirst();
                }
                item.batch().draw(item.instanced(), surface -> dress(pass, shader, surface), frame.tally());
            });
        }
    }

    private void dress(Pass pass, Shader shader, Surface surface) {
        if (pass.mode().equals("FINE")) {
            materials.apply(shader, surface);
        }
        if (!pass.mode().equals("DEPTH")) {
            // Far away, depth is too coarse to tell a pane from its wall.
            GL11.glPolygonOffset(0, surface == Surface.GLASS ? -3 : 0);
        }
    }

    private Shader prepare(Pass pass, String name, boolean instanced) {
        boolean keyed = materials.isKeyed() && List.of("FINE", "PLAIN").contains(pass.mode());
        List<String> words = List.of(name, pass.mode(), instanced ? "INSTANCED" : "SINGLE", keyed ? "KEYED" : "OWN");
        Shader shader = shaders.computeIfAbsent(words, key -> new Shader(name, key.subList(1, key.size())));
        if (!prepared.equals(List.of(pass, shader))) {
            prepared = List.of(pass, shader);
            pass.target().run();
            GL11.glEnable(GL11.GL_DEPTH_TEST);
            GL11.glDepthFunc(GL11.GL_LEQUAL);
            GL11.glEnable(GL11.GL_CULL_FACE);
            GL11.glEnable(GL11.GL_POLYGON_OFFSET_FILL);
            GL11.glPolygonOffset(pass.mode().equals("DEPTH") ? 1.5f : 0, 0);
            materials.prepare(shader.use());
            shader.set("transform", pass.transform()).set("eye", pass.eye()).set("sun", SUN)
                    .set("visibility", pass.visibility()).set("sunMap", sunDepth.lookup())
                    .set("skyMap", skyDepth.lookup()).set("texel", sunDepth.texel());
        }
        return shader;
    }

    private void sky(Pass pass, Shot shot) {
        prepare(pass, "sky", false).set("transform", shot.fromEye().invert());
        GL11.glPolygonOffset(0, 0);
        GL11.glRectf(-1, -1, 1, 1);
    }

    /** Puts the last finished picture in the window's back buffer, with a mark over it. */
    public void present(Shot shot, Mark mark, double pixelRatio) {
        prepared = List.of();
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, 0);
        GL11.glViewport(0, 0, shot.width(), shot.height());
        if (picture.width() > 0) {
            picture.stretch(shot.width(), shot.height());
        }
        GL20.glUseProgram(0);
        mark.draw(shot.transform(), pixelRatio);
    }

    /** The last finished picture. */
    public Images.Pixels pixels() {
        prepared = List.of();
        return new Images.Pixels(picture.width(), picture.height(), picture.pixels(), false);
    }

    /** What is seen at a pixel, counted from the upper left. Empty for the sky. */
    public Optional<Hit> pick(Shot shot, double left, double top) {
        Matrix4f transform = new Matrix4f().pick((float) left, (float) (shot.height() - top), 1, 1, new int[] {0, 0,
                shot.width(), shot.height()}).mul(shot.transform());
        Drawing frame = new Drawing();
        probe.resize(1, 1);
        add(frame, new Pass(probe::bind, "PICK", transform, shot.camera().eye(), 1), shot.sight(Quality.STILL)
                .items(transform, true, Detail.FULL));
        frame.finish();
        float depth = probe.depth();
        // Relative to the eye, since floats are too coarse to undo the whole transform.
        Vector3f point = shot.fromEye().unproject((float) left, (float) (shot.height() - top), depth, new int[] {0, 0,
                shot.width(), shot.height()}, new Vector3f());
        return depth == 1 ? Optional.empty()
                : Optional.of(new Hit((probe.pixels()[0] & 0xFFFFFF) - 1, shot.camera().eye()
                .plus(new Vector(point.x, point.y, point.z))));
    }

    public void free() {
        GL20.glUseProgram(0);
        shaders.values().forEach(Shader::free);
        materials.free();
        List.of(sunDepth, skyDepth).forEach(DepthMap::free);
        List.of(smooth, picture, probe).forEach(Framebuffer::free);
    }
}
