package org.machinami.roads.internal;

import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.SensorTable;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary.Argument;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.graph.PlanarGraph;
import org.machinami.lsystem.Group;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.model.city.Structure;

/**
 * What a grammar's formulas can sense: the symbol at hand, the route that is being searched, the blocks and the place.
 *
 * @param blocks null if the roads do not grow by years
 */
record LinkSensors(RoadTurtle turtle, Probe probe, Surveyor surveyor, Senses place, @Nullable Cells blocks)
        implements Senses {
    /** The cosine of 45 degrees. */
    private static final double SAME_WAY = 0.707;
    private static final String ADJOINING = "adjoining";
    private static final String BESIDE = "beside";
    private static final Argument TURN = new Argument("turn", ValueType.ANGLE);
    private static final List<Argument> SIGHT = List.of(TURN, new Argument("limit", ValueType.LENGTH));

    static final List<Word> GROUPS = List.of(
            new Word(ADJOINING, ValueType.NUMBER, "The blocks on either side of the symbol's road."),
            new Word(BESIDE, List.of(TURN), ValueType.NUMBER,
                    "The blocks on one side of the symbol's road: the left for a turn above 0."));

    private static final SensorTable<LinkSensors> TABLE = new SensorTable<LinkSensors>()
            .add("heading", ValueType.ANGLE, "The direction of travel, counter-clockwise from east.",
                    at -> at.probe.heading())
            .flag("inField", "Whether the symbol has met another road, or could join one within its field.",
                    at -> at.turtle.inField())
            .add("arms", ValueType.NUMBER, "How many links meet here.", at -> at.graph().degree(at.node()))
            .add("tips", ValueType.NUMBER, "How many tips were growing when this step began.", at -> at.turtle.tips())
            .add("linkLength", ValueType.LENGTH, "The length of the road that the symbol at hand stands for.",
                    at -> at.turtle.module().span() == null ? 0 : at.turtle.module().pose().last().length())
            .add("opposite", ValueType.LENGTH, "In a link's length: that of the link before last, if the three make "
                    + "a U; otherwise 0.", at -> at.turtle.pose().opposite())
            .flag("overlaid", "Whether the symbol has children.", at -> at.turtle.module().isOverlaid())
            .add("branched", List.of(TURN), ValueType.BOOL,
                    "Whether a rule has branched from the symbol to the side of this turn, with or without success.",
                    (at, turn) -> at.hasBranched(turn[0]) ? 1 : 0)
            .add("free", List.of(TURN), ValueType.BOOL,
                    "Whether the symbol has not branched to the side of this turn, and no road leaves its end there.",
                    (at, turn) -> at.hasBranched(turn[0]) || at.hasArm(turn[0]) ? 0 : 1)
            .add("toRoad", SIGHT, ValueType.LENGTH, "How far the next road is after a turn, up to the limit.",
                    (at, sight) -> at.surveyor.sight(at.probe.point(), at.probe.heading() + sight[0], sight[1]))
            .add("room", SIGHT, ValueType.LENGTH, "As toRoad, but from the middle of the symbol's road.",
                    (at, sight) -> at.surveyor.sight(at.middle(), at.probe.heading() + sight[0], sight[1]))
            .add("grade", ValueType.NUMBER, "In a route's cost: the ground's climb or fall per metre.",
                    at -> at.probe.leg().grade())
            .add("span", ValueType.LENGTH, "In a route's cost: the length of the straight leg there.",
                    at -> at.probe.leg().span())
            .flag("bridge", "In a route's cost: whether the leg is a bridge.",
                    at -> at.probe.leg().structure() == Structure.BRIDGE)
            .flag("tunnel", "In a route's cost: whether the leg is a tunnel.",
                    at -> at.probe.leg().structure() == Structure.TUNNEL)
            .add("travelled", ValueType.LENGTH, "In a route's goal: its length up to there.",
                    at -> at.probe.travelled())
            .add("bridged", ValueType.LENGTH, "In a route's goal: how much of that length is bridges.",
                    at -> at.probe.bridged())
            .add("byRoad", ValueType.LENGTH, "In the goal of a route from the turtle: how far that place is by road, "
                    + "up to 100 km; 0 if it is on no road.", at -> at.probe.byRoad());

    static List<Word> words() {
        return TABLE.words();
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        Cells known = blocks;
        if (known != null && name.startsWith(MEMBER_PREFIX)) {
            return BlockSensors.member(name, known, probe);
        }
        Sensor own = TABLE.find(name, this);
        return own != null ? own : place.sensor(name);
    }

    @Override
    public @Nullable Group group(String name) {
        Cells known = blocks;
        if (known == null) {
            return place.group(name);
        }
        return switch (name) {
            case BlockSensors.NEARBY -> reach -> known.near(probe.point(), reach[0]);
            case ADJOINING -> none -> known.along(edges(), true, true);
            case BESIDE -> turn -> known.along(edges(), Side.of(turn[0]) == Side.LEFT, Side.of(turn[0]) == Side.RIGHT);
            default -> null;
        };
    }

    private PlanarGraph graph() {
        return surveyor.network().graph();
    }

    private int node() {
        return turtle.pose().node();
    }

    private int[] edges() {
        Span span = turtle.module().span();
        return span == null ? new int[0] : span.edges(surveyor.network());
    }

    private Point middle() {
        Span span = turtle.module().span();
        if (span == null) {
            return probe.point();
        }
        Course course = new Course(surveyor.network(), span.start(), edges());
        return course.at(course.length() / 2, -1).point();
    }

    private boolean hasBranched(double turn) {
        return (turtle.module().branches() & Side.of(turn).bit()) != 0;
    }

    private boolean hasArm(double turn) {
        Point here = graph().point(node());
        Segment way = new Segment(here, here.moved(turtle.pose().heading() + turn, 1));
        for (int edge : graph().edgesAt(node())) {
            if (graph().leaving(edge, node()).cosine(way) > SAME_WAY) {
                return true;
            }
        }
        return false;
    }
}
