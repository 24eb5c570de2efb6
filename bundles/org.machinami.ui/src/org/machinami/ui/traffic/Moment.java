package org.machinami.ui.traffic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

import org.machinami.geometry.Point;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.motion.Pose;

/**
 * A simulation at one time, as the views draw it.
 *
 * @param seconds since its start
 */
public record Moment(Town town, double seconds, List<Pose> poses) {
    public Optional<Pose> of(Trip trip) {
        return poses.stream().filter(pose -> pose.trip() == trip).findFirst();
    }

    /** The agent that is nearest to a point, if one is within some metres. */
    public Optional<Pose> near(Point point, double reach) {
        ToDoubleFunction<Pose> distance = pose -> pose.frame().point(0, 0).distance(point)
                - (pose.trip().byCar() ? 1.5 : 0.3);
        return poses.stream().min(Comparator.comparingDouble(distance))
                .filter(pose -> distance.applyAsDouble(pose) <= reach);
    }
}
