package org.machinami.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.ProjectionException;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.util.ProjectionMath;

/**
 * The American polyconic projection on an ellipsoid, which Proj4J works out only for a sphere. Each parallel is an arc
 * of true length, on the cone that touches the Earth there. The inverse is found by Newton's method, to a millimetre.
 * Lengths are in semi-major axes.
 */
@NonNullByDefault({})
final class Polyconic extends Projection {
    private static final double TOLERANCE = 1e-10;
    /** Radians over which slopes are measured. */
    private static final double STEP = 1e-6;
    private static final int MOST_ROUNDS = 30;

    private double[] meridianSeries;
    private double originArc;

    @Override
    public void initialize() {
        super.initialize();
        meridianSeries = ProjectionMath.enfn(es);
        originArc = meridianArc(projectionLatitude);
    }

    private double meridianArc(double latitude) {
        return ProjectionMath.mlfn(latitude, StrictMath.sin(latitude), StrictMath.cos(latitude), meridianSeries);
    }

    @Override
    protected ProjCoordinate project(double longitude, double latitude, ProjCoordinate result) {
        result.x = longitude;
        result.y = meridianArc(latitude) - originArc;
        if (Math.abs(latitude) > TOLERANCE) {
            double sine = StrictMath.sin(latitude);
            double coneRadius = ProjectionMath.msfn(sine, StrictMath.cos(latitude), es) / sine;
            double halfAngle = StrictMath.sin(longitude * sine / 2);
            result.x = coneRadius * StrictMath.sin(longitude * sine);
            result.y += 2 * coneRadius * halfAngle * halfAngle;
        }
        return result;
    }

    @Override
    protected ProjCoordinate projectInverse(double x, double y, ProjCoordinate result) {
        double longitude = x;
        double latitude = y + originArc;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            ProjCoordinate here = project(longitude, latitude, new ProjCoordinate());
            double missX = x - here.x;
            double missY = y - here.y;
            if (Math.abs(missX) + Math.abs(missY) < TOLERANCE) {
                result.x = longitude;
                result.y = latitude;
                return result;
            }
            ProjCoordinate east = project(longitude + STEP, latitude, new ProjCoordinate());
            ProjCoordinate north = project(longitude, latitude + STEP, new ProjCoordinate());
            double determinant = (east.x - here.x) * (north.y - here.y) - (north.x - here.x) * (east.y - here.y);
            longitude += STEP * (missX * (north.y - here.y) - missY * (north.x - here.x)) / determinant;
            latitude += STEP * (missY * (east.x - here.x) - missX * (east.y - here.y)) / determinant;
        }
        throw new ProjectionException("the polyconic projection does not reach this point");
    }

    @Override
    public boolean hasInverse() {
        return true;
    }
}
