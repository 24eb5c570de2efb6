package org.machinami.traffic.network;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.Stream;

import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Frame;
import org.machinami.model.city.Link;
import org.machinami.streets.Control;
import org.machinami.streets.Intersections;
import org.machinami.streets.Junction;
import org.machinami.streets.Mouth;
import org.machinami.streets.Section;
import org.machinami.streets.Street;

/** Lays the lanes of a layout on the driving side, and the turns between them. */
final class Carriageways {
    /** Metres a second squared that drivers accept sideways, and the speed at which they take any bend. */
    private static final double SIDEWAYS = 3;
    private static final double CRAWL = 3;
    private static final double STRAIGHT = Math.toRadians(40);

    private final Intersections layout;
    private final boolean keepLeft;
    private final List<Approach> approaches = new ArrayList<>();
    private final Map<Mouth, Approach> leadingTo = new HashMap<>();
    private final List<Lane> lanes = new ArrayList<>();
    private final List<Turn> turns = new ArrayList<>();

    /** @param mouths in and out of each junction on the way, in turn */
    private record Passage(List<Mouth> mouths, double length) {
        Mouth last() {
            return mouths.get(mouths.size() - 1);
        }

        Passage through(Mouth next) {
            return new Passage(Stream.concat(mouths.stream(), Stream.of(next)).toList(),
                    length + last().outwards(0).point(0, 0).distance(next.outwards(0).point(0, 0)));
        }
    }

    Carriageways(Intersections layout, boolean keepLeft) {
        this.layout = layout;
        this.keepLeft = keepLeft;
        layout.streets().stream().filter(street -> !layout.isInner(street)).forEach(street -> {
            lay(new Mouth(street, 1));
            lay(new Mouth(street, 0));
        });
        approaches.forEach(this::connect);
    }

    List<Approach> approaches() {
        return approaches;
    }

    List<Lane> lanes() {
        return lanes;
    }

    List<Turn> turns() {
        return turns;
    }

    /** To the street's left, of a lane that leads to a mouth. */
    private double offset(Mouth mouth, int index) {
        Section section = mouth.street().section();
        return Street.approachSide(mouth.end(), keepLeft)
                * section.laneMiddle(Math.min(index, section.drivenLanes() - 1));
    }

    private void lay(Mouth mouth) {
        Mouth start = mouth.opposite();
        int first = lanes.size();
        for (int index = 0; index < mouth.street().section().drivenLanes(); index++) {
            Track track = new Track.Builder().follow(mouth.street(), start.at(layout.setback(start)),
                    mouth.at(layout.setback(mouth)), offset(mouth, index), 0).build();
            lanes.add(new Lane(lanes.size(), approaches.size(), index, track, track.length(),
                    mouth.street().speedLimit()));
        }
        Approach approach = new Approach(approaches.size(), mouth, layout.at(start), layout.at(mouth),
                List.copyOf(lanes.subList(first, lanes.size())), new ArrayList<>());
        approaches.add(approach);
        leadingTo.put(mouth, approach);
    }

    /** The shortest way from a mouth to each other one of its intersection; or, if there is none, back. */
    private List<List<Mouth>> passages(Mouth entry) {
        List<List<Mouth>> found = new ArrayList<>();
        Set<Mouth> left = new HashSet<>(Set.of(entry));
        PriorityQueue<Passage> due = new PriorityQueue<>(Comparator.comparingDouble(Passage::length));
        branch(new Passage(List.of(entry), 0), due);
        while (!due.isEmpty()) {
            Passage passage = due.remove();
            if (left.add(passage.last())) {
                if (layout.isInner(passage.last().street())) {
                    branch(passage.through(passage.last().opposite()), due);
                } else {
                    found.add(passage.mouths());
                }
            }
        }
        return found.isEmpty() ? List.of(List.of(entry, entry)) : found;
    }

    private void branch(Passage passage, PriorityQueue<Passage> due) {
        layout.junction(passage.last()).ifPresent(junction -> junction.arms().stream().map(Mouth::of)
                .filter(mouth -> !mouth.equals(passage.last())).forEach(mouth -> due.add(passage.through(mouth))));
    }

    /**
     * Turns to the near side leave the kerb's lane, and those to the far side the innermost. Lanes change only here.
     */
    private void connect(Approach approach) {
        List<List<Mouth>> passages = passages(approach.mouth());
        for (List<Mouth> passage : passages) {
            Mouth exit = passage.get(passage.size() - 1);
            Turn.Side side = passages.size() == 1 ? Turn.Side.STRAIGHT
                    : side(approach.mouth().outwards(0), exit.outwards(0));
            for (Lane from : approach.lanes()) {
                if (side == Turn.Side.STRAIGHT
                        || from.index() == (side == Turn.Side.NEAR ? 0 : approach.lanes().size() - 1)) {
                    for (Lane to : Objects.requireNonNull(leadingTo.get(exit.opposite())).lanes()) {
                        Turn turn = turn(passage, from, to, side);
                        turns.add(turn);
                        approach.turns().add(turn);
                    }
                }
            }
        }
    }

    private Turn.Side side(Frame entry, Frame exit) {
        double angle = StrictMath.atan2(entry.sin() * exit.cos() - entry.cos() * exit.sin(),
                -entry.cos() * exit.cos() - entry.sin() * exit.sin());
        if (Math.abs(angle) < STRAIGHT) {
            return Turn.Side.STRAIGHT;
        }
        return entry.v(exit.x(), exit.y()) > 0 == keepLeft ? Turn.Side.NEAR : Turn.Side.FAR;
    }

    private Turn turn(List<Mouth> passage, Lane from, Lane to, Turn.Side side) {
        Track.Builder line = new Track.Builder().follow(from.track(), from.length() - Turn.LEAD, from.length());
        List<Link> links = new ArrayList<>();
        List<Mouth> passed = new ArrayList<>();
        Mouth entry = passage.get(0);
        if (entry.equals(passage.get(1))) {
            Curves.turnRound(entry, offset(entry, from.index()), offset(entry.opposite(), to.index()))
                    .forEach(point -> line.add(point, entry.street().height(entry.at(3))));
        } else {
            line.follow(entry.street(), entry.at(layout.setback(entry)), entry.at(0), offset(entry, from.index()), 0);
            for (int i = 0; i < passage.size(); i += 2) {
                passed.add(passage.get(i));
                cross(line, passage.get(i), i == 0 ? from.index() : to.index(), passage.get(i + 1), to.index(), links);
            }
        }
        Track sweep = line.follow(to.track(), 0, Turn.LEAD).build();
        Control control = passed.stream().map(Mouth::control).max(Comparator.naturalOrder()).orElse(Control.NONE);
        return new Turn(turns.size(), from, to, side, sweep, sweep.length() - 2 * Turn.LEAD,
                Math.min(Math.min(from.speed(), to.speed()), bendSpeed(sweep)), control, passed, links);
    }

    /** One junction, and the street after it as far as that lies in the intersection. */
    private void cross(Track.Builder line, Mouth in, int inLane, Mouth out, int outLane, List<Link> links) {
        Junction junction = layout.junction(in).orElseThrow();
        List<Link> within = Curves.between(junction, in, out);
        double offset = offset(out.opposite(), outLane);
        Curves.across(junction, in, in.outwards(offset(in, inLane)), out, out.outwards(offset), within)
                .forEach(point -> line.add(point, junction.height(point)));
        boolean isInner = layout.isInner(out.street());
        line.follow(out.street(), out.at(0), out.at(isInner ? out.street().length() : layout.setback(out)), offset, 0);
        links.addAll(within);
        links.addAll(isInner ? out.street().links() : List.of());
    }

    /** From the tightest circle through three points that are some metres apart, so that no kink counts. */
    private static double bendSpeed(Track sweep) {
        double span = 4;
        double bulge = 1e-9;
        for (double at = span; at < sweep.length() - span; at++) {
            bulge = Math.max(bulge,
                    sweep.point(at).distance(new Segment(sweep.point(at - span), sweep.point(at + span)).at(0.5)));
        }
        return Math.max(CRAWL, Math.sqrt(SIDEWAYS * span * span / (2 * bulge)));
    }
}
