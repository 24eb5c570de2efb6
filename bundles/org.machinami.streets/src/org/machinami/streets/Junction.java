package org.machinami.streets;

import java.util.List;
import java.util.function.ToDoubleFunction;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Link;

/**
 * The area where streets meet, up to their mouths; the rectangles with the crossings belong to the streets.
 *
 * @param outlines all of it, as {@code asphalt} and {@code pavements} are together; one polygon in any sound network
 * @param z of its first node
 */
public record Junction(List<Arm> arms, List<Link> links, List<Outline> outlines, List<Outline> asphalt,
        List<Outline> pavements, double z) {
    /**
     * A street's end at a junction.
     *
     * @param end 0 if the street starts here, and 1 if it ends
     */
    public record Arm(Street street, int end, Segment mouth, double z) {
        static Arm of(Street street, int end) {
            double at = street.from(end, 0);
            double half = street.section().half();
            return new Arm(street, end, new Segment(street.point(at, -half), street.point(at, half)),
                    street.height(at));
        }

        public Control control() {
            return street.control(end);
        }
    }

    /** Of the carriageway. It is each arm's own along its mouth, and blends between them. */
    public double height(Point point) {
        return arms.isEmpty() ? z : blend(point, Arm::z);
    }

    /** How far a pavement is raised. It drops towards an arm that has none. */
    public double kerb(Point point) {
        return arms.isEmpty() ? 0 : blend(point, arm -> arm.street().section().kerb());
    }

    private double blend(Point point, ToDoubleFunction<Arm> value) {
        double sum = 0;
        double weights = 0;
        for (Arm arm : arms) {
            double distance = Math.max(1e-6, arm.mouth().distance(point) - 0.001);
            double weight = 1 / (distance * Math.sqrt(distance));
            sum += weight * value.applyAsDouble(arm);
            weights += weight;
        }
        return sum / weights;
    }
}
