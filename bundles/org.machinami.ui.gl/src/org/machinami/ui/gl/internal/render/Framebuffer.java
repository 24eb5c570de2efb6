package org.machinami.ui.gl.internal.render;

import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL12;
import org.lwjgl.opengl.GL14;
import org.lwjgl.opengl.GL30;

/** A picture off the screen, with depth. */
final class Framebuffer {
    private final int framebuffer = GL30.glGenFramebuffers();
    private final int[] storage = {GL30.glGenRenderbuffers(), GL30.glGenRenderbuffers()};
    private final int samples;
    private int width;
    private int height;

    /** @param samples to a pixel; 0 for no antialiasing */
    Framebuffer(int samples) {
        this.samples = samples;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    /** What it held is lost if the size is new. */
    void resize(int newWidth, int newHeight) {
        if (newWidth != width || newHeight != height) {
            width = newWidth;
            height = newHeight;
            bind();
            attach(storage[0], GL11.GL_RGBA8, GL30.GL_COLOR_ATTACHMENT0);
            attach(storage[1], GL14.GL_DEPTH_COMPONENT24, GL30.GL_DEPTH_ATTACHMENT);
            requireComplete();
        }
    }

    static void requireComplete() {
        if (GL30.glCheckFramebufferStatus(GL30.GL_FRAMEBUFFER) != GL30.GL_FRAMEBUFFER_COMPLETE) {
            throw new IllegalStateException("the driver cannot make a picture of this size off the screen");
        }
    }

    private void attach(int renderbuffer, int format, int attachment) {
        GL30.glBindRenderbuffer(GL30.GL_RENDERBUFFER, renderbuffer);
        GL30.glRenderbufferStorageMultisample(GL30.GL_RENDERBUFFER, samples, format, width, height);
        GL30.glFramebufferRenderbuffer(GL30.GL_FRAMEBUFFER, attachment, GL30.GL_RENDERBUFFER, renderbuffer);
    }

    void bind() {
        GL30.glBindFramebuffer(GL30.GL_FRAMEBUFFER, framebuffer);
        GL11.glViewport(0, 0, width, height);
    }

    void copyTo(Framebuffer other) {
        other.resize(width, height);
        other.bind();
        stretch(width, height);
    }

    /** Onto the framebuffer that is bound for drawing. */
    void stretch(int toWidth, int toHeight) {
        GL30.glBindFramebuffer(GL30.GL_READ_FRAMEBUFFER, framebuffer);
        GL30.glBlitFramebuffer(0, 0, width, height, 0, 0, toWidth, toHeight, GL11.GL_COLOR_BUFFER_BIT, toWidth == width
                ? GL11.GL_NEAREST : GL11.GL_LINEAR);
    }

    /** 0xAARRGGBB, from the bottom row up. */
    int[] pixels() {
        int[] pixels = new int[width * height];
        bind();
        GL11.glReadPixels(0, 0, width, height, GL12.GL_BGRA, GL12.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
        return pixels;
    }

    /** Of the lower left pixel, from 0 to 1. */
    float depth() {
        float[] depth = new float[1];
        bind();
        GL11.glReadPixels(0, 0, 1, 1, GL11.GL_DEPTH_COMPONENT, GL11.GL_FLOAT, depth);
        return depth[0];
    }

    void free() {
        GL30.glDeleteFramebuffers(framebuffer);
        GL30.glDeleteRenderbuffers(storage);
    }
}
