package org.machinami.ui.gl.internal;

import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Composite;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GLCapabilities;

/** An OpenGL context that has all that the view needs. */
record Driver(GLCanvas canvas, GLCapabilities capabilities, String name) {
    private static final String REMEDY =
            " Install the current driver for your graphics card. Over a remote desktop or in a virtual machine, turn "
            + "on 3D graphics, or install Mesa's software renderer (on Debian and Ubuntu: sudo apt-get install libgl1 "
            + "libgl1-mesa-dri).";

    /** Its message says why, and what to do. */
    static final class Unusable extends Exception {
        Unusable(String message) {
            super(message);
        }

        Unusable(Throwable cause) {
            super("OpenGL failed: " + cause.getMessage() + "." + REMEDY, cause);
        }
    }

    /** The parent may be left with a broken child if this fails. */
    static Driver open(Composite parent) throws Unusable {
        // SWT would call X11 there and crash.
        if ("wayland".equals(System.getProperty("org.eclipse.swt.internal.gdk.backend"))) {
            throw new Unusable("The workbench is running on Wayland, where it cannot use OpenGL. Start it again "
                    + "through XWayland: GDK_BACKEND=x11 machinami ide");
        }
        try {
            GLData data = new GLData();
            data.doubleBuffer = true;
            GLCanvas canvas = new GLCanvas(parent, SWT.NO_BACKGROUND, data);
            canvas.setCurrent();
            GLCapabilities capabilities = GL.createCapabilities();
            String name = GL11.glGetString(GL11.GL_RENDERER) + ", OpenGL " + GL11.glGetString(GL11.GL_VERSION);
            if (!capabilities.OpenGL21 || !capabilities.OpenGL30 && !capabilities.GL_ARB_framebuffer_object) {
                throw new Unusable("The 3D view needs OpenGL 2.1 with framebuffer objects, and this display has " + name
                        + "." + REMEDY);
            }
            return new Driver(canvas, capabilities, name);
        } catch (SWTException | SWTError | LinkageError | IllegalStateException e) {
            throw new Unusable("This display has no OpenGL (" + e.getMessage() + ")." + REMEDY);
        }
    }

    void makeCurrent() {
        canvas.setCurrent();
        GL.setCapabilities(capabilities);
    }

    boolean canInstance() {
        return capabilities.GL_ARB_instanced_arrays && capabilities.GL_ARB_draw_instanced;
    }

    boolean isSoftware() {
        return Stream.of("llvmpipe", "softpipe", "Software").anyMatch(name::contains);
    }

    /** The screen's pixels to one of the layout's. */
    double pixelRatio() {
        return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", canvas.getMonitor().getZoom()) / 100.0;
    }
}
