package org.machinami.ui.gl.internal.render;

import java.util.List;

import org.joml.Matrix4f;
import org.lwjgl.opengl.GL11;
import org.machinami.scene.Vector;

/** Closed lines that show the selection, through whatever stands before it. */
public record Mark(List<List<Vector>> rings) {
    public static final Mark NONE = new Mark(List.of());

    void draw(Matrix4f transform, double pixelRatio) {
        GL11.glDisable(GL11.GL_DEPTH_TEST);
        GL11.glLoadMatrixf(transform.get(new float[16]));
        stroke(4 * pixelRatio, 1, 1, 1);
        stroke(2 * pixelRatio, 0.05f, 0.45f, 1);
    }

    private void stroke(double width, float red, float green, float blue) {
        GL11.glLineWidth((float) width);
        GL11.glColor3f(red, green, blue);
        for (List<Vector> ring : rings) {
            GL11.glBegin(GL11.GL_LINE_LOOP);
            ring.forEach(corner -> GL11.glVertex3d(corner.x(), corner.y(), corner.z()));
            GL11.glEnd();
        }
    }
}
