package org.machinami.ui.gl.internal;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

import org.machinami.geometry.Point;
import org.machinami.scene.Actors;
import org.machinami.scene.Shape;
import org.machinami.scene.Vector;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.motion.Pose;
import org.machinami.traffic.network.Signal;
import org.machinami.traffic.network.VehicleKind;
import org.machinami.ui.gl.internal.render.Camera;
import org.machinami.ui.traffic.Moment;

/** Turns a moment of traffic into actors, and keeps the camera behind the agent that is followed. */
final class TrafficActors {
    /** Metres within which each is drawn, and how many at most. */
    private static final double PEOPLE_REACH = 400;
    private static final double CAR_REACH = 3000;
    private static final int MOST = 1200;
    /** The share of the way to an agent's heading that the camera turns for each metre that the agent moves. */
    private static final double TURNING = 0.12;

    private Optional<Pose> last = Optional.empty();

    static Shape actors(Moment moment, Vector eye) {
        Actors actors = new Actors();
        ToDoubleFunction<Pose> share = pose -> middle(pose).minus(eye).length()
                / (pose.trip().byCar() ? CAR_REACH : PEOPLE_REACH);
        moment.poses().stream().filter(pose -> share.applyAsDouble(pose) < 1).sorted(Comparator.comparingDouble(share))
                .limit(MOST).forEach(pose -> {
                    Trip trip = pose.trip();
                    if (trip.byCar()) {
                        VehicleKind kind = trip.vehicle();
                        actors.vehicle(kind.label(), kind.length(), kind.width(), pose.frame(), pose.z(), pose.grade(),
                                trip.seed());
                    } else {
                        actors.person(pose.frame(), pose.z(), pose.speed() > 0 ? pose.metres() : Double.NaN,
                                trip.seed());
                    }
                });
        for (Signal signal : moment.town().network().signals().values()) {
            signal.heads().forEach((mouth, phases) -> {
                if (mouth.street().point(0, 0).distance(new Point(eye.x(), eye.y())) < CAR_REACH) {
                    actors.signal(mouth.street(), mouth.end(), moment.town().city().isDriveOnLeft(),
                            signal.aspect(phases, moment.seconds()).ordinal());
                }
            });
        }
        return actors.shape();
    }

    private static Vector middle(Pose pose) {
        return new Vector(pose.frame().x(), pose.frame().y(), pose.z() + 1.2);
    }

    boolean hasChanged(Optional<Pose> agent) {
        return !agent.equals(last);
    }

    /** The user may still turn about the agent and zoom; the camera swings back behind it as it moves. */
    Camera follow(Camera camera, Optional<Pose> agent) {
        Optional<Pose> before = last;
        last = agent;
        return agent.map(pose -> {
            double heading = StrictMath.atan2(pose.frame().sin(), pose.frame().cos());
            return before.filter(old -> old.trip() == pose.trip())
                    .map(old -> Camera.facing(middle(pose),
                            camera.heading() + Math.IEEEremainder(heading - camera.heading(), 2 * Math.PI)
                                    * Math.min(1, TURNING * Math.abs(pose.metres() - old.metres())),
                            camera.pitch(), camera.distance()))
                    .orElse(Camera.facing(middle(pose), heading, Math.toRadians(-17), pose.trip().byCar() ? 14 : 6));
        }).orElse(camera);
    }
}
