package org.machinami.roads.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.lsystem.Environment;
import org.machinami.lsystem.Group;
import org.machinami.lsystem.Properties;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.lsystem.Symbol;

/**
 * Lays roads as the rules spell them. Roads that are laid never move: a rule starts at the far end of the module that
 * it replaces, and if its successor begins with a road symbol, that symbol takes over the module's road.
 */
final class RoadTurtle implements Environment {
    private static final int MAX_MODULES = 4_000_000;

    private final GrowingNetwork network;
    private final Surveyor surveyor;
    private final Paver paver;
    private final Probe probe;
    private final Senses senses;
    private final EarlyStop autopsy;
    private final StallWatch idling;
    private final List<RoadModule> modules = new ArrayList<>();
    private final Deque<Frame> frames = new ArrayDeque<>();
    private TurtleState pose;
    private RoadModule focus;
    private int focusHandle = GONE;
    /** The module at whose end the turtle still stands, if that has a road. */
    private @Nullable RoadModule link;
    /** In braces: the part of the parent's road that no child covers yet. */
    private @Nullable Span uncovered;
    private Stretch.@Nullable Firing firing;
    /** The sides to which earlier rules have branched from the module in focus. */
    private int barred;
    private boolean mayTakeOver;
    private boolean crossing;
    private int step;
    private int tips;
    private int tipsAtStart;

    /** What an open bracket or brace comes back to. */
    private final class Frame {
        final TurtleState start = pose;
        final @Nullable RoadModule startLink = link;
        final @Nullable Span startUncovered = uncovered;
        final int nodeCount = network.graph().nodeCount();
        final int edgeCount = network.graph().edgeCount();
        final int moduleCount = modules.size();
        final int tipCount = tips;
        final boolean isBranch;
        boolean hasSetOut;
        boolean failed;

        Frame(boolean isBranch) {
            this.isBranch = isBranch;
        }
    }

    /** @param place the sensors that need only the probe, which this turtle moves */
    RoadTurtle(Surveyor surveyor, Probe probe, Senses place, @Nullable Cells blocks, EarlyStop autopsy,
            StallWatch idling) {
        this.autopsy = autopsy;
        this.idling = idling;
        network = surveyor.network();
        this.surveyor = surveyor;
        this.probe = probe;
        paver = new Paver(surveyor, probe);
        senses = new LinkSensors(this, probe, surveyor, place, blocks);
        pose = TurtleState.at(network.node(surveyor.start(probe.centre())));
        focus = new RoadModule(pose, null, false);
        sense();
    }

    private void sense() {
        probe.standAt(network.graph().point(pose.node()), pose.heading());
    }

    /** The axiom then lays nothing. */
    void holdBack() {
        stick();
    }

    /** The next symbol that is placed will stand for a road that is there, and cannot change it. */
    void standOn(Span span) {
        int[] edges = span.edges(network);
        int last = edges[edges.length - 1];
        modules.add(new RoadModule(TurtleState.at(span.end()).movedTo(span.end(), network.graph().from(last),
                network.graph().segment(last).heading(), TurtleState.State.FREE), span, true));
        focus(modules.size() - 1);
    }

    void beginStep() {
        step++;
        tipsAtStart = tips;
    }

    TurtleState pose() {
        return pose;
    }

    RoadModule module() {
        return focus;
    }

    int tips() {
        return tipsAtStart;
    }

    boolean inField() {
        return pose.state() == TurtleState.State.MET
                || surveyor.inField(pose.node(), pose.behind(), pose.heading(), focus.field()).isPresent();
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        Sensor sensor = senses.sensor(name);
        return sensor == null ? null : autopsy.watched(name, sensor);
    }

    @Override
    public @Nullable Group group(String name) {
        return senses.group(name);
    }

    @Override
    public boolean focus(int handle) {
        focus = modules.get(handle);
        focusHandle = handle;
        if (focus.isTakenBack()) {
            return false;
        }
        // Another road may have joined a tip since it was laid.
        boolean met = focus.isTip() && network.graph().degree(focus.pose().node()) > 1;
        pose = focus.pose().with(focus.pose().heading(), met ? TurtleState.State.MET : TurtleState.State.FREE);
        sense();
        return true;
    }

    @Override
    public void begin(Rule rule) {
        if (modules.size() > MAX_MODULES) {
            throw new RuleException(rule.position(), "the rule '" + rule.name() + "' has grown the roads past "
                    + MAX_MODULES + " symbols in step " + step + "; give it a condition, or take fewer steps");
        }
        idling.fired(rule);
        firing = network.fire(rule, step);
        mayTakeOver = focus.span() != null;
        link = mayTakeOver ? focus : null;
        barred = focus.branches();
        crossing = focus.isTip() && pose.state() == TurtleState.State.FREE && inField();
        tips -= focus.isTip() ? 1 : 0;
    }

    @Override
    public int place(Symbol symbol, Properties properties) {
        Span own = mayTakeOver ? focus.span() : null;
        mayTakeOver = false;
        setOut();
        if (pose.state() == TurtleState.State.STUCK) {
            return GONE;
        }
        sense();
        if (symbol.tag().isEmpty()) {
            return remember(new RoadModule(pose, null, false), false, properties.get(RoadWords.FIELD, 0));
        }
        Paver.Order order = Paver.Order.of(symbol, properties);
        Span rest = uncovered;
        if (own != null) {
            return takeOver(own.stretch(), order);
        }
        return rest != null ? cover(rest, order) : pave(order);
    }

    private int takeOver(Stretch stretch, Paver.Order order) {
        if (!focus.isChild()) {
            stretch.become(order.roadClass(), order.width(stretch.now().width()), Objects.requireNonNull(firing));
        }
        focus.assign(order.isTip(), order.field());
        tips += order.isTip() ? 1 : 0;
        return focusHandle;
    }

    private int cover(Span rest, Paver.Order order) {
        if (rest.start() == rest.end()) {
            return stick();
        }
        Paver.Paved child = paver.cover(pose, rest, order);
        uncovered = new Span(rest.stretch(), child.pose().node(), rest.end());
        return advance(child, order, true);
    }

    private int pave(Paver.Order order) {
        Stretch.Firing current = Objects.requireNonNull(firing);
        if (pose.state() == TurtleState.State.MET && !order.isTip() && !order.isRoute()) {
            autopsy.refused(current.rule(), () -> Refusal.MET);
            return stick();
        }
        Optional<Paver.Paved> paved = paver.pave(pose, order, current, crossing);
        if (paved.isPresent()) {
            return advance(paved.get(), order, false);
        }
        autopsy.refused(current.rule(), paver::lastRefusal);
        if (!frames.isEmpty() && order.has(RoadWords.REQUIRED)) {
            frames.getFirst().failed = true;
        }
        return stick();
    }

    private int stick() {
        pose = pose.with(pose.heading(), TurtleState.State.STUCK);
        link = null;
        return GONE;
    }

    private int advance(Paver.Paved paved, Paver.Order order, boolean isChild) {
        pose = paved.pose();
        link = null;
        Span span = paved.span();
        if (span == null) {
            return GONE;
        }
        span.stretch().noteField(isChild ? 0 : order.field());
        RoadModule module = new RoadModule(pose.after(pose.last(), TurtleState.Leg.NONE), span, isChild);
        link = module;
        return remember(module, order.isTip(), order.field());
    }

    private int remember(RoadModule module, boolean isTip, double field) {
        module.assign(isTip, field);
        tips += isTip ? 1 : 0;
        modules.add(module);
        return modules.size() - 1;
    }

    /** When a branch leaves a link: notes its side, and drops it if an earlier rule has branched to that side. */
    private void setOut() {
        RoadModule from = link;
        if (from != null && !frames.isEmpty() && frames.getFirst().isBranch && frames.getFirst().startLink == from
                && !frames.getFirst().hasSetOut) {
            frames.getFirst().hasSetOut = true;
            Side side = Side.of(pose.heading() - from.pose().heading());
            from.branch(side);
            if (from == focus && (barred & side.bit()) != 0) {
                stick();
            }
        }
    }

    @Override
    public void turn(double angle) {
        mayTakeOver = false;
        pose = pose.with(pose.heading() + angle, pose.state());
    }

    @Override
    public void openBranch() {
        mayTakeOver = false;
        frames.push(new Frame(true));
        uncovered = null;
    }

    @Override
    public void closeBranch() {
        Frame frame = frames.getFirst();
        if (pose.heading() != frame.start.heading()) {
            // A turn with nothing after it, as a repeat of 0 leaves, has still used that side.
            setOut();
        }
        // A branch that only followed roads has left nothing but nodes on them.
        if (frame.failed || modules.size() == frame.moduleCount) {
            paver.rollBack(frame.nodeCount, frame.edgeCount);
            modules.subList(frame.moduleCount, modules.size()).forEach(RoadModule::takeBack);
            tips = frame.tipCount;
        }
        leave();
    }

    @Override
    public void openOverlay() {
        frames.push(new Frame(false));
        RoadModule parent = link;
        Span span = parent == null || parent.isOverlaid() ? null : parent.span();
        if (parent == null || span == null) {
            stick();
            return;
        }
        parent.overlay();
        uncovered = span;
        link = null;
        pose = TurtleState.at(span.start())
                .with(network.graph().segment(span.edges(network)[0]).heading(), TurtleState.State.FREE);
    }

    @Override
    public void closeOverlay() {
        leave();
    }

    private void leave() {
        Frame frame = frames.pop();
        pose = frame.start;
        link = frame.startLink;
        uncovered = frame.startUncovered;
    }
}
