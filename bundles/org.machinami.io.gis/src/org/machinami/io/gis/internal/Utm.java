package org.machinami.io.gis.internal;

import org.machinami.core.Georeferencing;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.model.city.City;

/** The UTM zone that a city lies in, for formats that need a system in metres with an EPSG code. */
record Utm(int zone, boolean isSouth, Projection local, Projection grid) {
    static Utm of(City city) {
        Projection local = Georeferencing.of(city);
        Point middle = local.toLonLat(0, 0);
        int zone = Math.floorMod((int) Math.floor(middle.x() / 6 + 30), 60) + 1;
        return new Utm(zone, middle.y() < 0, local, new Projection(
                "+proj=utm +zone=" + zone + (middle.y() < 0 ? " +south" : "") + " +datum=WGS84 +units=m +no_defs", 0,
                0));
    }

    int code() {
        return (isSouth ? 32700 : 32600) + zone;
    }

    Point fromLocal(double x, double y) {
        Point place = local.toLonLat(x, y);
        return grid.fromLonLat(place.x(), place.y());
    }

    Point toLocal(double x, double y) {
        Point place = grid.toLonLat(x, y);
        return local.fromLonLat(place.x(), place.y());
    }

    String wellKnownText() {
        return "PROJCS[\"WGS 84 / UTM zone " + zone + (isSouth ? "S\"," : "N\",") + GeoPackageExporter.WGS84
                + ",PROJECTION[\"Transverse_Mercator\"],PARAMETER[\"latitude_of_origin\",0],"
                + "PARAMETER[\"central_meridian\"," + (6 * zone - 183) + "],PARAMETER[\"scale_factor\",0.9996],"
                + "PARAMETER[\"false_easting\",500000],PARAMETER[\"false_northing\"," + (isSouth ? 10_000_000 : 0)
                + "],UNIT[\"metre\",1],AUTHORITY[\"EPSG\",\"" + code() + "\"]]";
    }
}
