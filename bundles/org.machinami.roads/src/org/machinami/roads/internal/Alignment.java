package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.Structure;

/** Turns a way over cell centres into a line that can be laid: smoothed, and joined properly to the roads. */
final class Alignment {
    private static final int SMOOTHING_PASSES = 4;

    private final Surveyor surveyor;
    private final Profile profile;
    private final double cellSize;

    Alignment(Surveyor surveyor) {
        this.surveyor = surveyor;
        profile = surveyor.profile();
        cellSize = profile.ground().cellSize();
    }

    /**
     * The stations of the route in order; empty if it cannot be laid.
     *
     * @param way from a node on
     * @param road where the route ends, in place of its last station
     */
    List<Station> of(List<Station> way, Optional<Station> road) {
        List<Station> line = new ArrayList<>(way);
        road.ifPresent(station -> line.set(line.size() - 1, station));
        Station last = line.get(line.size() - 1);
        if (profile.structure(line.get(line.size() - 2), last) == null
                || road.isPresent() && !surveyor.isClear(line.get(line.size() - 2), last, cellSize)) {
            return List.of();
        }
        smooth(line);
        List<Station> laid = new ArrayList<>(List.of(last));
        // Backwards, so that a way that runs into a newer road simply starts there.
        for (int i = line.size() - 2; i >= 0; i--) {
            Station later = laid.get(0);
            if (profile.structure(line.get(i), later) != null && surveyor.isClear(line.get(i), later, cellSize)) {
                laid.add(0, line.get(i));
                continue;
            }
            Optional<Station> start = road.isPresent() ? Optional.empty()
                    : surveyor.roadsNear(later.point(), 3 * cellSize).stream()
                            .filter(station -> surveyor.isBuildable(station, later, cellSize)).findFirst();
            if (start.isEmpty()) {
                return List.of();
            }
            laid.add(0, start.get());
            break;
        }
        return touchesItself(laid.stream().map(Station::point).toList()) ? List.of() : laid;
    }

    /** Eases each bend on the ground towards its neighbours, as far as the profile allows. */
    private void smooth(List<Station> line) {
        for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
            for (int i = 1; i < line.size() - 1; i++) {
                Station before = line.get(i - 1);
                Station after = line.get(i + 1);
                Point between = new Segment(before.point(), after.point()).at(0.5);
                Station eased = profile.reach(new Segment(line.get(i).point(), between).at(0.4), before, after);
                if (isGrounded(before, line.get(i), after) && isGrounded(before, eased, after)
                        && surveyor.isClear(before, eased, cellSize) && surveyor.isClear(eased, after, cellSize)) {
                    line.set(i, eased);
                }
            }
        }
    }

    private boolean isGrounded(Station before, Station bend, Station after) {
        return profile.structure(before, bend) == Structure.GROUND
                && profile.structure(bend, after) == Structure.GROUND;
    }

    private boolean touchesItself(List<Point> points) {
        for (int i = 1; i < points.size(); i++) {
            Segment piece = new Segment(points.get(i - 1), points.get(i));
            if (i + 1 < points.size() && surveyor.isTooSharp(piece.to(), piece.from(), points.get(i + 1))) {
                return true;
            }
            for (int j = i + 2; j < points.size(); j++) {
                if (piece.distance(new Segment(points.get(j - 1), points.get(j))) < Precision.CLEARANCE) {
                    return true;
                }
            }
        }
        return false;
    }
}
