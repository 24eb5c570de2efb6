package org.machinami.roads.internal;

import java.util.Optional;
import java.util.Set;

import org.machinami.core.Usage;

/** Tells which properties and sensors do nothing where a road grammar has put them. */
final class RoadReview {
    private static final Set<String> OF_ROUTES = Set.of(RoadWords.COST, RoadWords.BUDGET, RoadWords.FROM_HERE);
    private static final Set<String> OF_STRAIGHT_LINKS = Set.of(RoadWords.LENGTH, RoadWords.HEADING, RoadWords.BEND,
            RoadWords.FOLLOW, RoadWords.FLYOVER);
    private static final Set<String> IN_COST = Set.of("grade", "span", "bridge", "tunnel");
    private static final Set<String> IN_GOAL = Set.of("travelled", "bridged", "byRoad");

    private RoadReview() {
    }

    static Optional<String> objection(Usage usage) {
        return usage.sensor().isEmpty() ? toProperty(usage) : toSensor(usage);
    }

    /** For a generator that has no years. */
    static Optional<String> objectionWithoutYears(Usage usage) {
        if (usage.sensor().equals("year")) {
            return Optional.of("'year' is always 0 with the generator 'lsystem'; count steps with 'generation', or "
                    + "grow by years with 'roads growth(...)'");
        }
        return objection(usage);
    }

    private static Optional<String> toProperty(Usage usage) {
        String property = usage.slot();
        String ignored = "'" + property + "' does nothing ";
        boolean isRoute = usage.owner().equals("route");
        if (usage.owner().equals("symbol") && !property.equals(RoadWords.FIELD)) {
            return Optional.of(ignored + "on a plain symbol, which lays no road and does not move; declare it as a "
                    + "link with a class, or remove the property");
        }
        if (OF_ROUTES.contains(property) && !isRoute) {
            return Optional.of(ignored + "on a " + usage.owner() + "; declare it as a route, or remove the property");
        }
        if (OF_STRAIGHT_LINKS.contains(property) && isRoute) {
            return Optional.of(ignored
                    + "on a route, which finds its own way; steer it with 'goal', 'cost' and 'budget'");
        }
        if (property.equals(RoadWords.BEND) && !usage.slots().contains(RoadWords.GAP)) {
            return Optional.of(ignored + "without a 'gap'; add one, or remove the property");
        }
        return Optional.empty();
    }

    private static Optional<String> toSensor(Usage usage) {
        String sensor = usage.sensor();
        boolean isRoute = usage.owner().equals("route");
        if (IN_COST.contains(sensor) && !(isRoute && usage.slot().equals(RoadWords.COST))) {
            return Optional.of("'" + sensor + "' has a value only in the 'cost' of a route; "
                    + (sensor.equals("grade") ? "use 'hillside' for the slope here" : "leave it out here"));
        }
        if (IN_GOAL.contains(sensor) && !(isRoute && usage.slot().equals(RoadWords.GOAL))) {
            return Optional.of("'" + sensor + "' has a value only in the 'goal' of a route; leave it out here");
        }
        return Optional.empty();
    }
}
