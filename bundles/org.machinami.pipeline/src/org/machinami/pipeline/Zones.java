package org.machinami.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.core.io.Areas;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.geometry.plane.Region;
import org.machinami.model.Ground;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Zone;
import org.machinami.model.city.ZoneKind;

/** Puts the city's boundary and no-build zones on its terrain. */
final class Zones {
    private Zones() {
    }

    /** Those in degrees, which a site must then respect. */
    static void placeOnEarth(City city, List<Plan.Outline> outlines, Inputs inputs) {
        for (Plan.Outline outline : outlines) {
            if (outline.lonLat()) {
                Projection projection = Georeferencing.of(city);
                Path file = outline.file();
                for (List<List<Point>> shape : file == null ? List.of(List.of(outline.corners()))
                        : inputs.read(file, Areas.class).shapes()) {
                    add(city, outline, shape, point -> projection.fromLonLat(point.x(), point.y()), inputs);
                }
            }
        }
    }

    /** Those in metres, which count from the first centre. */
    static void placeAroundCentre(City city, List<Plan.Outline> outlines, Inputs inputs) {
        Centre centre = city.getCentres().get(0);
        for (Plan.Outline outline : outlines) {
            if (!outline.lonLat()) {
                add(city, outline, List.of(outline.corners()),
                        point -> new Point(centre.getX() + point.x(), centre.getY() + point.y()), inputs);
            }
        }
    }

    private static void add(City city, Plan.Outline outline, List<List<Point>> rings, UnaryOperator<Point> toLocal,
            Inputs inputs) {
        List<List<Point>> local = rings.stream().map(ring -> ring.stream().map(toLocal).toList()).toList();
        if (!overlapsTerrain(new Ground(city.getTerrain()), local)) {
            String message = "this polygon lies off the terrain; check that longitude comes first, and that the "
                    + "terrain is of the same place";
            if (outline.kind() == ZoneKind.BOUNDARY) {
                throw new InputException("zone-outside", outline.location(), message);
            }
            inputs.warn("zone-outside", outline.location(), message);
            return;
        }
        Zone zone = CityFactory.eINSTANCE.createZone();
        zone.setKind(outline.kind());
        try {
            zone.setShape(Region.of(local).toString());
        } catch (IllegalArgumentException e) {
            throw new InputException("bad-zone", outline.location(),
                    "this polygon " + e.getMessage() + "; list its corners in order around it");
        }
        city.getZones().add(zone);
    }

    private static boolean overlapsTerrain(Ground ground, List<List<Point>> rings) {
        List<Point> corners = rings.stream().flatMap(List::stream).toList();
        return corners.stream().allMatch(Point::isFinite)
                && corners.stream().anyMatch(corner -> corner.x() > ground.west())
                && corners.stream().anyMatch(corner -> corner.x() < ground.east())
                && corners.stream().anyMatch(corner -> corner.y() > ground.south())
                && corners.stream().anyMatch(corner -> corner.y() < ground.north());
    }
}
