package org.machinami.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.geometry.Point;
import org.machinami.geometry.Projection;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;

/** Puts the city's centres on its terrain. */
final class Centres {
    private Centres() {
    }

    /** @param terrain where the terrain was asked for, in case no site can be found on it */
    static void place(City city, List<Plan.Site> sites, Location terrain) {
        Ground ground = new Ground(city.getTerrain());
        List<Point> points = new ArrayList<>();
        sites.forEach(site -> points.add(locate(city, ground, site)));
        if (points.isEmpty()) {
            points.add(new SiteFinder(ground).best(Zoning.of(city).tightened(ground.cellSize() / 2))
                    .orElseThrow(() -> new InputException("no-land", terrain,
                    "the terrain has no land that may be built on; use another, or change the zones")));
        }
        for (Point point : points) {
            Centre centre = CityFactory.eINSTANCE.createCentre();
            centre.setX(point.x());
            centre.setY(point.y());
            city.getCentres().add(centre);
        }
    }

    /** @param rules blamed if the centre was not written but chosen */
    static void requireAllowed(City city, List<Plan.Site> sites, Location rules) {
        Zoning zoning = Zoning.of(city);
        for (int i = 0; i < city.getCentres().size(); i++) {
            Point centre = new Point(city.getCentres().get(i).getX(), city.getCentres().get(i).getY());
            if (!zoning.allows(centre, centre)) {
                throw new InputException("centre-in-zone", sites.isEmpty() ? rules : sites.get(i).location(),
                        (sites.isEmpty() ? "the chosen" : "this")
                                + " centre lies outside the boundary or in a no-build "
                                + "zone; move it or the zone (corners in metres count from the first centre)");
            }
        }
    }

    private static Point locate(City city, Ground ground, Plan.Site site) {
        if (site.lonLat() && city.getGeoreference() == null && site.point().distance(new Point(0, 0)) > 1) {
            throw new InputException("centre-outside", site.location(), "the centre " + show(site.point(), true)
                    + " cannot be placed, because the terrain has no coordinate system; leave the centre out, or "
                    + "write it in the rule file in metres from the middle, as in 'centre 500 m, -200 m'");
        }
        Projection projection = Georeferencing.of(city);
        UnaryOperator<Point> asGiven = point -> site.lonLat() ? projection.toLonLat(point.x(), point.y()) : point;
        Point given = site.point();
        Point local = (site.lonLat() ? projection.fromLonLat(given.x(), given.y()) : given).rounded();
        if (!local.isFinite() || !ground.contains(local.x(), local.y())) {
            throw new InputException("centre-outside", site.location(), "the centre " + show(given, site.lonLat())
                    + " is off the terrain; choose one between "
                    + show(asGiven.apply(new Point(ground.west(), ground.south())), site.lonLat()) + " and "
                    + show(asGiven.apply(new Point(ground.east(), ground.north())), site.lonLat())
                    + (site.lonLat() ? " (longitude first)" : ""));
        }
        if (ground.isWaterAt(local.x(), local.y())) {
            String remedy = nearestLand(ground, local).map(land -> "the nearest land is "
                    + Math.round(land.distance(local))
                    + " m away at " + show(asGiven.apply(land), site.lonLat()) + ", or leave the centre out to have "
                    + "one chosen").orElse("so is the whole terrain");
            throw new InputException("centre-in-water", site.location(),
                    "the centre " + show(given, site.lonLat()) + " is in the sea or other water; " + remedy);
        }
        return local;
    }

    private static Optional<Point> nearestLand(Ground ground, Point from) {
        Point nearest = null;
        for (int row = 0; row < ground.rows(); row++) {
            for (int column = 0; column < ground.columns(); column++) {
                Point cell = new Point(ground.x(column), ground.y(row));
                if (!ground.isWater(column, row) && (nearest == null || cell.distance(from) < nearest.distance(from))) {
                    nearest = cell;
                }
            }
        }
        return nearest == null ? Optional.empty() : Optional.of(nearest);
    }

    private static String show(Point point, boolean lonLat) {
        return String.format(Locale.ROOT, lonLat ? "%.5f,%.5f" : "%.0f m, %.0f m", point.x(), point.y());
    }
}
