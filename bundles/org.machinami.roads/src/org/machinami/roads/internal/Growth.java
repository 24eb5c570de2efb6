package org.machinami.roads.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.GenerationContext;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.geodata.MappedRoads;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Precision;
import org.machinami.land.Zoning;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Grammar;
import org.machinami.lsystem.Seeds;
import org.machinami.lsystem.Senses;
import org.machinami.model.Ground;

/** One run of a grammar from each centre of a city, on one network. Both generators are loops around it. */
final class Growth {
    /** Each generator has a copy that says what it can sense. */
    static final Parameter<Grammar> RULES = Parameter.grammar("rules", "The grammar to grow.");

    private static final Parameter<Double> MIN_ANGLE = Parameter.quantity("minAngle", Unit.DEGREE, 35, 5, 85,
            "The sharpest angle between two roads at a node.");
    private static final Parameter<Double> MAX_GRADE = Parameter.quantity("maxGrade", Unit.NONE, 0.12, 0.01, 10,
            "The most that a road may climb per metre.");
    private static final Parameter<Double> CUT_AND_FILL = Parameter.quantity("cutAndFill", Unit.METRE, 6, 0.1, 100,
            "How far a road on the ground may lie below or above it.");
    private static final Parameter<Double> MAX_BRIDGE = Parameter.quantity("maxBridge", Unit.METRE, 600, 0, 10_000,
            "The longest bridge; 0 for none.");
    private static final Parameter<Double> MAX_TUNNEL = Parameter.quantity("maxTunnel", Unit.METRE, 900, 0, 10_000,
            "The longest tunnel; 0 for none.");

    private final GenerationContext context;
    private final Surveyor surveyor;
    private final EarlyStop autopsy;
    private final StallWatch idling = new StallWatch();
    private final List<RoadTurtle> turtles = new ArrayList<>();
    private final List<Derivation> derivations = new ArrayList<>();

    Growth(GenerationContext context) {
        this.context = context;
        if (context.get(MAX_GRADE) > 1 && context.get(MAX_GRADE) < MAX_GRADE.range().max()) {
            context.warn("steep-grade", context.location(), "maxGrade lets roads climb at "
                    + Math.round(100 * context.get(MAX_GRADE)) + " %; if per cent are meant, write it as in 8%");
        }
        Ground ground = new Ground(context.city().getTerrain());
        surveyor = new Surveyor(context.city().getTerrain(), new GrowingNetwork(ground), new Profile(ground,
                Zoning.of(context.city()).tightened(Precision.CLEARANCE / 10), context.get(MAX_GRADE),
                context.get(CUT_AND_FILL), context.get(MAX_BRIDGE), context.get(MAX_TUNNEL)), context.get(MIN_ANGLE));
        autopsy = new EarlyStop(surveyor.network());
    }

    /** A generator's own parameters, and then the limits that every road keeps. */
    static List<Parameter<?>> withLimits(List<Parameter<?>> own) {
        List<Parameter<?>> all = new ArrayList<>(own);
        Collections.addAll(all, MIN_ANGLE, MAX_GRADE, CUT_AND_FILL, MAX_BRIDGE, MAX_TUNNEL, MappedRoads.FROM);
        return all;
    }

    StallWatch idling() {
        return idling;
    }

    Surveyor surveyor() {
        return surveyor;
    }

    /**
     * Lays the axiom at each centre, or else the roads of a map, each for the centre that is nearest.
     *
     * @param blocks null if there are none to sense
     */
    void start(@Nullable Cells blocks) {
        Path map = context.get(MappedRoads.FROM);
        List<Span> spans = map.equals(Parameter.NO_FILE) ? List.of() : StartingRoads.lay(map, surveyor, context);
        List<Point> centres = context.city().getCentres().stream()
                .map(centre -> new Point(centre.getX(), centre.getY())).toList();
        for (Point centre : centres) {
            Probe probe = new Probe(centre);
            Senses place = new PlaceSensors(context.city(), probe, surveyor, surveyor.profile().ground());
            RoadTurtle turtle = new RoadTurtle(surveyor, probe, place, blocks, autopsy, idling);
            if (!map.equals(Parameter.NO_FILE)) {
                turtle.holdBack();
            }
            derivations.add(context.get(RULES).derive(turtle, Seeds.split(context.seed(), turtles.size())));
            turtles.add(turtle);
        }
        for (Span span : spans) {
            int nearest = centres.indexOf(Collections.min(centres,
                    Comparator.comparingDouble(surveyor.network().graph().point(span.end())::distance)));
            turtles.get(nearest).standOn(span);
            derivations.get(nearest).append(symbol -> symbol.role().equals("link")
                    && symbol.tag().equals(span.stretch().now().roadClass().getLiteral()));
        }
    }

    /** Rewrites once, and tells whether anything could still change. */
    boolean step() {
        turtles.forEach(RoadTurtle::beginStep);
        autopsy.beginStep();
        int edges = surveyor.network().graph().edgeCount();
        boolean growing = false;
        for (Derivation derivation : derivations) {
            growing |= derivation.step();
        }
        idling.endStep(surveyor.network().graph().edgeCount() != edges, derivations);
        return growing;
    }

    /** @param growing what the last step told */
    CityWriter finish(boolean growing) {
        if (!growing) {
            autopsy.report(context);
        }
        CityWriter writer = new CityWriter(context, surveyor.network());
        writer.writeRoads();
        return writer;
    }
}
