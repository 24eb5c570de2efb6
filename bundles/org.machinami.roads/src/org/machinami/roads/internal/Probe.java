package org.machinami.roads.internal;

import java.util.function.DoubleSupplier;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Structure;

/** The place that sensors report on: where the turtle stands, or a place that a route search is weighing. */
final class Probe {
    private Point centre;
    private Point point = new Point(0, 0);
    private double heading;
    /** If there is one, the heading is that of this line, and is worked out only when it is asked for. */
    private @Nullable Segment course;
    private Leg leg = Leg.NONE;
    private double travelled;
    private double bridged;
    private DoubleSupplier byRoad = () -> 0;

    /** One straight piece of a route. */
    record Leg(Structure structure, double span, double grade) {
        static final Leg NONE = new Leg(Structure.GROUND, 0, 0);
    }

    Probe(Point centre) {
        this.centre = centre;
    }

    Point centre() {
        return centre;
    }

    void setCentre(Point newCentre) {
        centre = newCentre;
    }

    void standAt(Point newPoint, double newHeading) {
        point = newPoint;
        heading = newHeading;
        course = null;
        leg = Leg.NONE;
        arrive(0, 0, () -> 0);
    }

    void standAt(Point newPoint, Segment newCourse) {
        standAt(newPoint, 0);
        course = newCourse;
    }

    void weigh(Segment way, Leg newLeg) {
        standAt(way.at(0.5), way);
        leg = newLeg;
    }

    /** How a route got here. */
    void arrive(double newTravelled, double newBridged, DoubleSupplier newByRoad) {
        travelled = newTravelled;
        bridged = newBridged;
        byRoad = newByRoad;
    }

    Point point() {
        return point;
    }

    double heading() {
        Segment line = course;
        return line == null ? heading : line.heading();
    }

    Leg leg() {
        return leg;
    }

    double travelled() {
        return travelled;
    }

    double bridged() {
        return bridged;
    }

    double byRoad() {
        return byRoad.getAsDouble();
    }
}
