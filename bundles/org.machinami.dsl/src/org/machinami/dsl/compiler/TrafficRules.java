package org.machinami.dsl.compiler;

import java.nio.file.Path;
import java.util.List;

import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Stage;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.pipeline.Plan;
import org.machinami.pipeline.Run;

/** Gives a city that is there already the demand of a traffic table. */
public final class TrafficRules {

    private TrafficRules() {
    }

    /** That of the standard library, unless it has its own. */
    public static void complete(City city) {
        if (city.getDemand() == null) {
            String table = History.standing(city.getBuildings(), city.getLastYear()).isEmpty() ? "Strolls" : "Weekday";
            String rules = "import std.traffic city Usual { terrain flat traffic " + table + " }";
            apply(city, new Program(Path.of("traffic.city"), rules));
        }
    }

    /**
     * That of a rule file's city, in place of its own.
     *
     * @return the warnings
     */
    public static List<Diagnostic> apply(City city, Program program) {
        Plan plan = program.plan(Adjustments.NONE);
        return Run.amend(city, plan, plan.steps().stream().filter(step -> step.stage().is(Stage.TRAFFIC)).findFirst()
                .orElseThrow(() -> new InputException("missing-traffic", Location.of(plan.source()),
                        "its city has no traffic; add a line such as 'traffic Weekday' after 'import std.traffic'")));
    }
}
