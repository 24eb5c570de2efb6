package org.machinami.ui.gl.internal.render;

import org.joml.Matrix4f;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.opengl.GL13;
import org.lwjgl.opengl.GL14;
import org.lwjgl.opengl.GL30;
import org.machinami.scene.Vector;

/** A square of the city as a distant light sees it, for shadows. It stays bound to its texture unit. */
final class DepthMap {
    /** Metres before and behind the middle that can cast a shadow, beyond the radius. */
    private static final float DEPTH = 1500;

    private final int texture = GL11.glGenTextures();
    private final int framebuffer = GL30.glGenFramebuffers();
    private final int side;
    private final Vector light;
    private Matrix4f lookup = nowhere();
    private double texel;

    /** @param light the direction towards it */
    DepthMap(int unit, int side, Vector light) {
        this.side = Math.min(side, GL11.glGetInteger(GL11.GL_MAX_TEXTURE_SIZE));
        this.light = light;
        GL13.glActiveTexture(GL13.GL_TEXTURE0 + unit);
        GL11.glBindTexture(GL11.GL_TEXTURE_2D, texture);
        GL11.glTexImage2D(GL11.GL_TEXTURE_2D, 0, GL14.GL_DEPTH_COMPONENT24, this.side, this.side, 0,
                GL11.GL_DEPTH_COMPONENT, GL11.GL_UNSIGNED_INT, 0L);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_MIN_FILTER, GL11.GL_LINEAR);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_WRAP_S, GL12.GL_CLAMP_TO_EDGE);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL11.GL_TEXTURE_WRAP_T, GL12.GL_CLAMP_TO_EDGE);
        GL11.glTexParameteri(GL11.GL_TEXTURE_2D, GL14.GL_TEXTURE_COMPARE_MODE, GL14.GL_COMPARE_R_TO_TEXTURE);
        GL13.glActiveTexture(GL13.GL_TEXTURE0);
        bind();
        GL30.glFramebufferTexture2D(GL30.GL_FRAMEBUFFER, GL30.GL_DEPTH_ATTACHMENT, GL11.GL_TEXTURE_2D, texture, 0);
        GL11.glDrawBuffer(GL11.GL_NONE);
        GL11.glReadBuffer(GL11.GL_NONE);
        Framebuffer.requireComplete();
    }

    private static Matrix4f nowhere() {
        return new Matrix4f().translate(-1, -1, 0).scale(0);
    }

    void bind() {
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, framebuffer);
        GL11.glViewport(0, 0, side, side);
    }

    /** Forgets what it holds, and gives the transform with which to draw it anew. */
    Matrix4f aim(Vector middle, double radius) {
        lookup = nowhere();
        texel = 2 * radius / side;
        float half = (float) radius;
        Matrix4f transform = new Matrix4f().ortho(-half, half, -half, half, -DEPTH - half, DEPTH + half)
                .lookAlong((float) -light.x(), (float) -light.y(), (float) -light.z(), 0, 1, 0)
                .translate((float) -middle.x(), (float) -middle.y(), (float) -middle.z());
        // Moved by whole texels only, so that the edges of shadows do not crawl.
        return transform.m30(Math.round(transform.m30() * side / 2) * 2f / side)
                .m31(Math.round(transform.m31() * side / 2) * 2f / side);
    }

    /** Once it is drawn. */
    void accept(Matrix4f transform) {
        lookup = new Matrix4f().translate(0.5f, 0.5f, 0.5f).scale(0.5f).mul(transform);
    }

    /** From the city into the texture. */
    Matrix4f lookup() {
        return lookup;
    }

    /** In metres, and as a share of the side. */
    double[] texel() {
        return new double[] {texel, 1.0 / side};
    }

    void free() {
        GL30.glDeleteFramebuffers(framebuffer);
        GL11.glDeleteTextures(texture);
    }
}
