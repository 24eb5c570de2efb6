package org.machinami.roads.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.core.Vocabulary;
import org.machinami.core.Zoning;
import org.machinami.geometry.Point;
import org.machinami.geometry.Precision;
import org.machinami.lsystem.Derivation;
import org.machinami.lsystem.Grammar;
import org.machinami.lsystem.Rule;
import org.machinami.lsystem.Seeds;
import org.machinami.model.Ground;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;
import org.machinami.model.city.Origin;

/** Grows roads from each centre by rewriting a grammar, until nothing can change or the steps run out. */
public final class RoadGrowth implements Generator {
    private static final Parameter<Grammar> RULES = Parameter.grammar("rules", "The grammar to grow.");
    private static final Parameter<Integer> STEPS = Parameter.integer("steps", 100_000, 0, 1_000_000,
            "The most rewriting steps.");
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
    /** Below this many metres of road in all, the user is told that growth failed. */
    private static final double STUB_LENGTH = 1000;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(RULES, STEPS, MIN_ANGLE, MAX_GRADE, CUT_AND_FILL, MAX_BRIDGE, MAX_TUNNEL);
    }

    @Override
    public Vocabulary vocabulary() {
        return RoadWords.VOCABULARY;
    }

    @Override
    public void generate(GenerationContext context) {
        City city = context.city();
        Ground ground = new Ground(city.getTerrain());
        Network network = new Network(ground);
        Surveyor surveyor = new Surveyor(network,
                new Profile(ground, Zoning.of(city).tightened(Precision.CLEARANCE / 10),
                context.get(MAX_GRADE), context.get(CUT_AND_FILL),
                context.get(MAX_BRIDGE), context.get(MAX_TUNNEL)), context.get(MIN_ANGLE));
        Map<Rule, Origin> origins = new IdentityHashMap<>();
        Function<Rule, Origin> originOf = rule -> origins.computeIfAbsent(rule,
                key -> context.origin(rule.name(), rule.position()));
        List<RoadTurtle> turtles = new ArrayList<>();
        List<Derivation> derivations = new ArrayList<>();
        for (Centre centre : city.getCentres()) {
            RoadTurtle turtle = new RoadTurtle(city, surveyor, originOf, new Point(centre.getX(), centre.getY()));
            derivations.add(context.get(RULES).derive(turtle, Seeds.split(context.seed(), turtles.size())));
            turtles.add(turtle);
        }
        int steps = context.get(STEPS);
        boolean growing = true;
        for (int step = 0; step < steps && growing; step++) {
            // No one knows when a grammar will stop, so the bar only ever nears its end.
            context.progress(Math.max((double) step / steps, step / (step + 500.0)));
            turtles.forEach(RoadTurtle::beginStep);
            growing = false;
            for (Derivation derivation : derivations) {
                growing |= derivation.step();
            }
        }
        if (!growing && network.length() < STUB_LENGTH) {
            context.warn("died-out", context.location(), "the roads stopped after " + Math.round(network.length())
                    + " m, because no rule could go on; if water or slopes hem in the centre, move it to open ground");
        }
        network.writeTo(city);
    }
}
