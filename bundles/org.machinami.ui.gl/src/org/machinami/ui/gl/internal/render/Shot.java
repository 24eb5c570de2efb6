package org.machinami.ui.gl.internal.render;

import java.util.Set;

import org.joml.Matrix4f;
import org.machinami.model.Ground;
import org.machinami.scene.Vector;

/** What a picture is of, and its size in the screen's own pixels. */
public record Shot(SceneBatches exhibit, Set<SceneLayer> layers, Camera camera, int width, int height) {
    private static final double NEAREST = 0.3;
    /** Metres around the eye that shadows cover, at least and at most. */
    private static final double MIN_SHADOWS = 150;
    private static final double MAX_SHADOWS = 4000;

    private Ground ground() {
        return new Ground(exhibit.city().getTerrain());
    }

    private double altitude() {
        return Math.max(0, camera.eye().z() - ground().heightAt(camera.eye().x(), camera.eye().y()));
    }

    /** The near plane moves out with height, which keeps depth fine enough for windows far away. */
    private double near() {
        return NEAREST + Math.min(altitude(), camera.distance()) / 40;
    }

    Matrix4f transform() {
        return camera.transform((double) width / height, near());
    }

    /** As if the eye were at the origin. */
    Matrix4f fromEye() {
        return camera.at(new Vector(0, 0, 0)).transform((double) width / height, near());
    }

    /** In steps, so that shadows keep their grain while the camera moves a little. */
    double shadowRadius() {
        double wanted = Math.min(MAX_SHADOWS, MIN_SHADOWS + altitude() * (1 + 3 * Math.max(0, 1 + camera.pitch())));
        return StrictMath.pow(1.25, Math.ceil(StrictMath.log(wanted) / StrictMath.log(1.25)));
    }

    Vector shadowMiddle() {
        double ahead = Math.min(0.75 * shadowRadius(),
                1.4 * altitude() / Math.max(1e-6, StrictMath.tan(-camera.pitch())) + MIN_SHADOWS / 2);
        Vector middle = camera.eye().plus(camera.ahead().times(ahead));
        return new Vector(middle.x(), middle.y(), ground().heightAt(middle.x(), middle.y()));
    }

    FrustumCuller sight(Quality quality) {
        return new FrustumCuller(exhibit, layers, camera.eye(), quality);
    }
}
