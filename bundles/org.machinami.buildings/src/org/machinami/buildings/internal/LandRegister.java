package org.machinami.buildings.internal;

import java.util.ArrayList;
import java.util.List;

import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Outlines;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.city.City;

/** Finds the land of a block that can be cut into lots, and which lots can be used. */
final class LandRegister {
    private static final double MIN_AREA = 20;
    /** Metres that a lot keeps from water. */
    private static final double SHORE = 2;

    private final Streets streets;
    private final Ground ground;
    private final Zoning zoning;

    LandRegister(City city, Streets streets) {
        this.streets = streets;
        ground = new Ground(city.getTerrain());
        zoning = Zoning.of(city);
    }

    /** A block without its roads and without some lots that stay. */
    List<Parcel> land(Outline block, int year, List<Outline> staying) {
        double[] bounds = block.bounds();
        List<Streets.Street> near = streets.near(bounds, year).stream().filter(street -> touches(street, block))
                .toList();
        List<Outline> taken = new ArrayList<>(staying);
        near.forEach(street -> taken.add(street.strip()));
        return Outlines.difference(block, taken).stream().filter(land -> land.area() >= MIN_AREA)
                .map(land -> withFronts(land, near)).toList();
    }

    /** Exactly, because what a box happens to hold depends on how later years have cut the links. */
    private static boolean touches(Streets.Street street, Outline block) {
        Point middle = street.line().at(0.5);
        return block.contains(middle.x(), middle.y())
                || block.sides().stream().anyMatch(side -> side.distance(street.line()) < street.width());
    }

    private static Parcel withFronts(Outline land, List<Streets.Street> near) {
        double[][] widths = new double[land.rings().length][];
        for (int r = 0; r < widths.length; r++) {
            widths[r] = new double[land.rings()[r].length / 2];
            for (int i = 0; i < widths[r].length; i++) {
                Segment side = Outline.side(land.rings()[r], i);
                widths[r][i] = near.stream().filter(street -> street.fronts(side)).mapToDouble(Streets.Street::width)
                        .max().orElse(0);
            }
        }
        return new Parcel(land, widths);
    }

    /** Whether a piece is more than a sliver, dry, and outside every no-build zone. */
    boolean isUsable(Outline piece) {
        return piece.area() >= Math.max(MIN_AREA, piece.sides().stream().mapToDouble(Segment::length).sum() * 0.75)
                && isDry(piece);
    }

    /** Whether it is clear of water, and outside every no-build zone. */
    boolean isDry(Outline piece) {
        for (Segment side : piece.sides()) {
            if (ground.nearsWater(side.from().x(), side.from().y(), side.to().x(), side.to().y(), SHORE)
                    || !zoning.allows(side.from(), side.to())) {
                return false;
            }
        }
        double[] bounds = piece.bounds();
        for (int row = ground.row(bounds[1]); row <= ground.row(bounds[3]); row++) {
            for (int column = ground.column(bounds[0]); column <= ground.column(bounds[2]); column++) {
                if (ground.isWater(column, row) && piece.contains(ground.x(column), ground.y(row))) {
                    return false;
                }
            }
        }
        return zoning.noBuild().isEmpty() || zoning.noBuild().rings().stream()
                .noneMatch(ring -> piece.contains(ring.get(0).x(), ring.get(0).y()));
    }
}
