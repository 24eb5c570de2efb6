package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.lsystem.Properties;
import org.machinami.model.Ground;
import org.machinami.model.city.Structure;
import org.machinami.model.city.Terrain;

/**
 * The ways on from each terrain cell, priced by one route symbol's cost formula. In each of 16 directions there is
 * the next cell and, where water or a slope is in the way, the shortest bridges or tunnels. A cell is priced once.
 */
final class MoveCosts {
    private static final int[] EAST = {1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1, 0, 1, 1, 2};
    private static final int[] NORTH = {0, 1, 1, 2, 1, 2, 1, 1, 0, -1, -1, -2, -1, -2, -1, -1};
    /** The very shortest may end on a sandbank, or high on a slope with no way down. */
    private static final int LANDINGS = 2;

    private final Profile profile;
    private final Ground ground;
    private final Probe probe;
    private final @Nullable Station[] centres;
    private final AtomicReferenceArray<@Nullable Priced> known;

    /** A straight leg to the centre of a cell. */
    private record Move(int cell, Structure structure, double cost, Segment way, boolean isSound) {
    }

    /**
     * The moves from one place, packed, since a search looks at most of them only to compare their cost.
     *
     * @param figures three for each: its cost, and the cosine and sine of its heading
     * @param sound a bit for each that can be built as it says, if both its ends lie on the ground
     */
    record Priced(int[] cells, Structure[] structures, float[] figures, long sound) {
        private static Priced of(List<Move> moves) {
            int[] cells = new int[moves.size()];
            Structure[] structures = new Structure[cells.length];
            float[] figures = new float[3 * cells.length];
            long sound = 0;
            for (int i = 0; i < cells.length; i++) {
                Move move = moves.get(i);
                Segment way = move.way();
                cells[i] = move.cell();
                structures[i] = move.structure();
                figures[3 * i] = (float) move.cost();
                figures[3 * i + 1] = (float) ((way.to().x() - way.from().x()) / way.length());
                figures[3 * i + 2] = (float) ((way.to().y() - way.from().y()) / way.length());
                sound |= move.isSound() ? 1L << i : 0;
            }
            return new Priced(cells, structures, figures, sound);
        }
    }

    MoveCosts(Terrain terrain, Profile profile, Probe probe, Properties properties) {
        known = MoveCostCache.of(terrain, profile, properties);
        this.profile = profile;
        this.probe = probe;
        ground = profile.ground();
        centres = new @Nullable Station[known.length()];
    }

    /** On the ground, in the middle of a cell. */
    Station centre(int cell) {
        Station centre = centres[cell];
        if (centre == null) {
            centre = profile.onGround(new Point(ground.x(cell % ground.columns()), ground.y(cell / ground.columns())));
            centres[cell] = centre;
        }
        return centre;
    }

    Priced from(int cell, Properties properties) {
        Priced moves = known.get(cell);
        if (moves == null) {
            moves = from(centre(cell).point(), properties);
            known.set(cell, moves);
        }
        return moves;
    }

    Priced from(Point point, Properties properties) {
        Station start = profile.onGround(point);
        List<Move> moves = new ArrayList<>();
        for (int direction = 0; direction < EAST.length; direction++) {
            int cell = cell(point, direction, 1);
            if (cell >= 0) {
                Station end = centre(cell);
                double length = point.distance(end.point());
                boolean dry = !profile.isWet(point, end.point());
                double excess = Math.abs(end.z() - start.z()) - profile.maxGrade() * length;
                if (dry && excess <= 2 * profile.cutAndFill()) {
                    moves.add(priced(start, cell, Structure.GROUND, properties));
                }
                if (!dry || excess > 0) {
                    moves.addAll(leaps(start, direction, properties));
                }
            }
        }
        return Priced.of(moves);
    }

    private List<Move> leaps(Station start, int direction, Properties properties) {
        List<Move> leaps = new ArrayList<>();
        double pace = ground.cellSize() * Math.sqrt(EAST[direction] * EAST[direction]
                + NORTH[direction] * NORTH[direction]);
        for (int paces = 1; paces * pace <= Math.max(profile.maxBridge(), profile.maxTunnel()); paces++) {
            int cell = cell(start.point(), direction, paces);
            if (cell < 0) {
                break;
            }
            double rise = ground.height(cell % ground.columns(), cell / ground.columns()) - start.z();
            Structure structure = Math.abs(rise) > profile.maxGrade() * paces * pace ? null
                    : profile.structure(start, centre(cell));
            if (structure == Structure.GROUND || leaps.size() == LANDINGS) {
                break;
            } else if (structure != null) {
                leaps.add(priced(start, cell, structure, properties));
            }
        }
        return leaps;
    }

    private Move priced(Station start, int cell, Structure structure, Properties properties) {
        Station end = centre(cell);
        Segment way = new Segment(start.point(), end.point());
        probe.weigh(way, new Probe.Leg(structure, way.length(), Math.abs(end.z() - start.z()) / way.length()));
        properties.sensorsMoved();
        // Never free, or a route could wander.
        return new Move(cell, structure, way.length() * Math.max(1e-3, properties.get(RoadWords.COST, 1)), way,
                structure != Structure.GROUND || profile.structure(start, end) == structure);
    }

    /** -1 off the terrain. */
    private int cell(Point point, int direction, int paces) {
        int column = ground.column(point.x()) + paces * EAST[direction];
        int row = ground.row(point.y()) + paces * NORTH[direction];
        return column < 0 || row < 0 || column >= ground.columns() || row >= ground.rows() ? -1
                : row * ground.columns() + column;
    }
}
