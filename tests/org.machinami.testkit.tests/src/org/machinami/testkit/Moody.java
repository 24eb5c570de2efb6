package org.machinami.testkit;

import java.util.List;
import java.util.concurrent.CancellationException;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.Parameter;
import org.machinami.core.RoadBuilder;
import org.machinami.geometry.Point;
import org.machinami.model.city.RoadClass;

/** Lays a noughts-and-crosses board, with one fault of a careless generator. */
public final class Moody implements Generator {
    private static final Parameter<String> FAULT = Parameter.text("fault", "", "Which.");

    private int runs;

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FAULT);
    }

    @Override
    public void generate(GenerationContext context) {
        String fault = context.get(FAULT);
        RoadBuilder roads = new RoadBuilder(context);
        for (double at : new double[] {-50, 50}) {
            try {
                if (!fault.equals("mute")) {
                    context.progress(0.5);
                }
            } catch (CancellationException e) {
                if (!fault.equals("deaf")) {
                    throw e;
                }
            }
            roads.add(List.of(new Point(-2000, at), new Point(100, at)), RoadClass.ACCESS,
                    fault.equals("stateful") ? 6 + runs++ % 7 : 6, "across");
            roads.add(List.of(new Point(at, -100), new Point(at, 100)), RoadClass.ACCESS, 6, "down");
        }
        roads.add(List.of(new Point(200, 200), new Point(300, 200)), RoadClass.ACCESS, fault.equals("throws") ? -1 : 6,
                "apart");
        roads.build();
        if (fault.equals("twins")) {
            context.city().getLinks().get(1).setId("l0");
        }
        if (fault.equals("adrift")) {
            context.city().getNodes().get(0).setX(1e6);
        }
    }
}
