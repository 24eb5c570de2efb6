package org.machinami.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.Registry;
import org.locationtech.proj4j.parser.Proj4Parser;
import org.locationtech.proj4j.proj.MercatorProjection;
import org.locationtech.proj4j.proj.ObliqueMercatorProjection;
import org.locationtech.proj4j.proj.Projection;
import org.locationtech.proj4j.proj.StereographicAzimuthalProjection;
import org.locationtech.proj4j.util.ProjectionMath;

/** Proj4J's projections, with corrections of those that differ from PROJ's. */
@NonNullByDefault({})
public final class MendedRegistry extends Registry {
    private static final MendedRegistry SHARED = new MendedRegistry();

    private MendedRegistry() {
    }

    /** From a PROJ string. */
    public static CoordinateReferenceSystem system(String definition) {
        return new Proj4Parser(SHARED).parse("map", definition.strip().split("\\s+"));
    }

    @Override
    public Projection getProjection(String name) {
        return switch (name) {
            case "merc" -> new Mercator();
            case "stere" -> new Stereographic();
            case "omerc" -> new Hotine();
            case "poly" -> new Polyconic();
            default -> super.getProjection(name);
        };
    }

    /** Proj4J ignores the parallel of true scale. */
    private static final class Mercator extends MercatorProjection {
        @Override
        public void initialize() {
            if (trueScaleLatitude != 0) {
                scaleFactor = ProjectionMath.msfn(StrictMath.sin(trueScaleLatitude), StrictMath.cos(trueScaleLatitude),
                        es);
            }
            super.initialize();
        }
    }

    /** Where no parallel of true scale is given, Proj4J takes the equator and not the pole. */
    private static final class Stereographic extends StereographicAzimuthalProjection {
        @Override
        public void initialize() {
            if (trueScaleLatitude == 0) {
                trueScaleLatitude = ProjectionMath.HALFPI;
            }
            super.initialize();
        }
    }

    /** Proj4J misplaces the centre if the grid is not turned by the azimuth, so the centre is projected here. */
    private static final class Hotine extends ObliqueMercatorProjection {
        private boolean hasNaturalOrigin;
        private ProjCoordinate origin;

        @Override
        public void setNoUoff(boolean isNatural) {
            hasNaturalOrigin = isNatural;
        }

        @Override
        public void initialize() {
            super.setNoUoff(true);
            super.initialize();
            origin = new ProjCoordinate(0, 0);
            if (!hasNaturalOrigin && !Double.isNaN(lonc)) {
                super.project(lonc - projectionLongitude, projectionLatitude, origin);
            }
        }

        @Override
        public ProjCoordinate project(double longitude, double latitude, ProjCoordinate result) {
            super.project(longitude, latitude, result);
            result.x -= origin.x;
            result.y -= origin.y;
            return result;
        }

        @Override
        public ProjCoordinate projectInverse(double x, double y, ProjCoordinate result) {
            return super.projectInverse(x + origin.x, y + origin.y, result);
        }
    }
}
