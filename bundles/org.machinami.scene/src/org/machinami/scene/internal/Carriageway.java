package org.machinami.scene.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.machinami.scene.Surface;
import org.machinami.streets.Section;
import org.machinami.streets.Street;

/**
 * The asphalt of a street with its markings. They are inlaid, and never lie on top of it, so no viewer can make them
 * flicker.
 */
final class Carriageway {
    private static final int WHITE = 0xE9E9E4;
    private static final int YELLOW = 0xE0A526;
    private static final double LINE = 0.15;
    private static final double DASH = 5;
    private static final double STOP_WIDTH = 0.45;
    private static final double STRIPE = 0.45;

    private final Paving asphalt;
    private final Street street;
    private final Section section;
    private final boolean driveOnLeft;

    /** A line along the street, by its right edge. */
    private record Line(double offset, int colour, boolean dashed) {
    }

    Carriageway(Paving paving, boolean driveOnLeft) {
        asphalt = paving.with(Surface.ASPHALT, Paving.ASPHALT);
        street = paving.street();
        section = street.section();
        this.driveOnLeft = driveOnLeft;
    }

    /** Where the lanes begin, from an end: behind its stop line if it has one. */
    static double clear(Street street, int end) {
        return street.from(end, street.control(end).hasCrossing() ? Street.STOP_LINE : 0);
    }

    void draw() {
        for (int end = 0; end < 2; end++) {
            if (street.control(end).hasCrossing()) {
                crossing(end);
            }
        }
        double from = clear(street, 0);
        double to = clear(street, 1);
        double reached = -section.carriageway();
        for (Line line : lines()) {
            asphalt.flat(from, to, reached, line.offset(), 0);
            int dashes = line.dashed() ? 2 * (int) Math.round((to - from) / (2 * DASH)) + 1 : 1;
            for (int i = 0; i < dashes; i++) {
                (i % 2 == 0 ? paint(line.colour()) : asphalt).flat(from + (to - from) * i / dashes,
                        from + (to - from) * (i + 1) / dashes, line.offset(), line.offset() + LINE, 0);
            }
            reached = line.offset() + LINE;
        }
        asphalt.flat(from, to, reached, section.carriageway(), 0);
        // What shows through a hairline between two bands is asphalt too.
        asphalt.flat(-Paving.FLARE, street.length() + Paving.FLARE, -section.half(), section.half(), -Paving.SKIRT / 2);
    }

    private Paving paint(int colour) {
        return asphalt.with(Surface.PAINT, colour);
    }

    private List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        if (section.lanes() > 0 && section.median() == 0) {
            lines.add(new Line(-LINE / 2, section.lanes() > 1 ? YELLOW : WHITE, section.lanes() == 1));
        }
        for (int side = -1; side <= 1; side += 2) {
            for (int lane = 1; lane < section.lanes(); lane++) {
                lines.add(new Line(side * section.laneEdge(lane) - LINE / 2, WHITE, true));
            }
            double edge = section.laneEdge(section.drivenLanes());
            if (edge + LINE < section.carriageway()) {
                lines.add(new Line(side * edge - LINE / 2, WHITE, false));
            }
        }
        lines.sort(Comparator.comparingDouble(Line::offset));
        return lines;
    }

    private void crossing(int end) {
        double half = section.carriageway();
        across(asphalt, end, 0, Street.CROSSING_START, -half, half);
        int stripes = 2 * (int) Math.max(1, half / STRIPE - 0.5) + 1;
        for (int i = 0; i < stripes; i++) {
            across(i % 2 == 0 ? asphalt : paint(WHITE), end, Street.CROSSING_START, Street.CROSSING_END,
                    half * (2.0 * i / stripes - 1), half * (2.0 * (i + 1) / stripes - 1));
        }
        double line = Street.STOP_LINE - STOP_WIDTH;
        int side = Street.approachSide(end, driveOnLeft);
        across(asphalt, end, Street.CROSSING_END, line, -half, half);
        across(paint(WHITE), end, line, Street.STOP_LINE, side * section.median() / 2, side * half);
        across(asphalt, end, line, Street.STOP_LINE, side * section.median() / 2, -side * half);
    }

    private void across(Paving paving, int end, double near, double far, double one, double other) {
        paving.flat(street.from(end, end == 0 ? near : far), street.from(end, end == 0 ? far : near), one, other, 0);
    }
}
