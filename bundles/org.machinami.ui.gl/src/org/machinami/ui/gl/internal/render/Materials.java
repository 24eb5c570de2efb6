package org.machinami.ui.gl.internal.render;

import java.util.EnumSet;
import java.util.Set;

import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL30;
import org.machinami.scene.Surface;

/** The textures on the GPU, and how each surface takes the light. */
final class Materials {
    /** Texture units. Unit 0 is the pattern's, and stays the active one. */
    static final int NOISE = 1;
    static final int KEY = 2;
    static final int SUN = 3;
    static final int SKY = 4;

    private static final int KEY_WIDTH = 1024;
    private static final Set<Surface> LEVEL = EnumSet.of(Surface.GROUND, Surface.WATER, Surface.ASPHALT,
            Surface.PAVEMENT);

    private final int[] patterns = new int[Surface.values().length];
    private final int noise = GL11.glGenTextures();
    private final int key = GL11.glGenTextures();
    private final Set<Surface> users = EnumSet.noneOf(Surface.class);
    private int keyHeight;

    Materials() {
        GL11.glGenTextures(patterns);
    }

    void load(Images images) {
        users.clear();
        images.surfaces().forEach((surface, pixels) -> {
            upload(0, patterns[surface.ordinal()], pixels, true);
            if (pixels.isUsers()) {
                users.add(surface);
            }
        });
        upload(NOISE, noise, images.noise(), true);
    }

    /**
     * @param colours 0xAARRGGBB by owner's number, clear for those that stay grey; none for the surfaces' own colours
     */
    void setKey(int[] colours) {
        keyHeight = colours.length == 0 ? 0 : colours.length / KEY_WIDTH + 1;
        if (isKeyed()) {
            int[] argb = new int[KEY_WIDTH * keyHeight];
            System.arraycopy(colours, 0, argb, 1, colours.length);
            upload(KEY, key, new Images.Pixels(KEY_WIDTH, keyHeight, argb, false), false);
        }
    }

    boolean isKeyed() {
        return keyHeight > 0;
    }

    private static void upload(int unit, int texture, Images.Pixels pixels, boolean smooth) {
        GL13.glActiveTexture(GL13.GL_TEXTURE0 + unit);
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, texture);
        GL11.glTexImage2D(GL11.GL_TEXTURE_2D, 0, GL11.GL_RGBA8, pixels.width(), pixels.height(), 0, GL12.GL_BGRA,
                GL12.GL_UNSIGNED_INT_8_8_8_8_REV, pixels.argb());
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MIN_FILTER, smooth ? GL11.GL_LINEAR_MIPMAP_LINEAR
                : GL11.GL_NEAREST);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MAG_FILTER, smooth ? GL11.GL_LINEAR : GL11.GL_NEAREST);
        if (smooth) {
            GL30.glGenerateMipmap(GL11.GL_TEXTURE_2D);
        }
        GL13.glActiveTexture(GL13.GL_TEXTURE0);
    }

    void prepare(Shader shader) {
        shader.unit("noise", NOISE).unit("key", KEY).unit("sunDepth", SUN).unit("skyDepth", SKY)
                .set("keySize", KEY_WIDTH, keyHeight);
    }

    void apply(Shader shader, Surface surface) {
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, patterns[surface.ordinal()]);
        shader.set("grain", Patterns.REPEAT, LEVEL.contains(surface) ? 1 : 0, users.contains(surface) ? 1 : 0);
        double gloss = isKeyed() ? 0 : Math.max(0, 1.25 - 2 * surface.roughness());
        double glow = surface == Surface.LIGHT ? 1 : 0;
        double ripple = surface == Surface.WATER ? 0.6 : 0;
        double levelMottling = LEVEL.contains(surface) ? 0.12 : 0;
        double mottling = surface == Surface.GROUND || surface == Surface.FOLIAGE ? 0.4 : levelMottling;
        shader.set("finish", gloss, glow, ripple, mottling);
    }

    void free() {
        GL11.glDeleteTextures(patterns);
        GL11.glDeleteTextures(new int[] {noise, key});
    }
}
