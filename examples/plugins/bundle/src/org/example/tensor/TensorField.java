package org.example.tensor;

import java.util.List;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

/**
 * A sum of basis fields. A tensor is symmetric and has no trace, so it is the pair (cos 2a, sin 2a) for the angle a of
 * its major direction, times its strength.
 */
public final class TensorField {
    /** The strength of the grid, and the slope at which the contours are as strong. */
    private static final double GRID = 0.15;
    private static final double SLOPE = 0.08;
    /** Metres over which the slope is taken, so that streets follow hills and not bumps. */
    private static final double SMOOTHING = 120;

    private final List<Point> centres;
    private final Ground ground;
    private final double heading;
    private final double reach;
    private final double contours;

    /**
     * @param heading of the grid, in radians
     * @param reach of the rings around each centre
     * @param contours how much streets follow them
     */
    public TensorField(City city, double heading, double reach, double contours) {
        centres = city.getCentres().stream().map(centre -> new Point(centre.getX(), centre.getY())).toList();
        ground = new Ground(city.getTerrain());
        this.heading = heading;
        this.reach = reach;
        this.contours = contours;
    }

    /** What is left of a basis field at a distance from its origin. */
    static double weight(double distance, double reach) {
        return reach > 0 ? StrictMath.exp(-distance * distance / (reach * reach)) : 0;
    }

    /** The major direction in radians, of which either sense will do. The minor one is at a right angle. */
    public double major(Point at) {
        Point sum = new Point(0, 0).moved(2 * heading, GRID);
        for (Point centre : centres) {
            sum = sum.moved(2 * new Segment(centre, at).heading() + Math.PI, weight(at.distance(centre), reach));
        }
        double east = ground.heightAt(at.x() + SMOOTHING, at.y()) - ground.heightAt(at.x() - SMOOTHING, at.y());
        double north = ground.heightAt(at.x(), at.y() + SMOOTHING) - ground.heightAt(at.x(), at.y() - SMOOTHING);
        sum = sum.moved(2 * StrictMath.atan2(north, east) + Math.PI,
                contours * GRID * StrictMath.hypot(east, north) / (2 * SMOOTHING * SLOPE));
        return StrictMath.atan2(sum.y(), sum.x()) / 2;
    }
}
