package org.machinami.roads.internal;

import java.util.function.DoubleSupplier;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.city.Structure;

/** The place that sensors report on: where the turtle stands, or a place that a route search is weighing. */
final class Probe {
    private Point centre;
    private Point point = new Point(0, 0);
    private double heading;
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
        leg = Leg.NONE;
        arrive(0, 0, () -> 0);
    }

    void weigh(Segment way, Leg newLeg) {
        standAt(way.at(0.5), way.heading());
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
        return heading;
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
