package org.machinami.geodata;

import java.util.Locale;
import java.util.Map;

import org.machinami.core.GenerationContext;
import org.machinami.core.Parameter;
import org.machinami.core.Unit;
import org.machinami.model.Ground;
import org.machinami.model.city.Centre;
import org.machinami.model.city.City;

/** The height below which a terrain from a file is sea. */
public final class SeaLevel {
    /** Metres; below all ground. */
    private static final double NONE = -12_000;
    public static final Parameter<Double> PARAMETER = Parameter.quantity("seaLevel", Unit.METRE, NONE, NONE, 9000,
            "All ground below this height is sea. By default none is.");
    public static final String REMEDY = "if that is the sea floor, set the terrain's seaLevel = 0 m (--set "
            + "terrain.seaLevel=0), and if it is dry, a seaLevel below it";

    private SeaLevel() {
    }

    public static boolean isStated(double seaLevel) {
        return seaLevel > NONE;
    }

    /**
     * Warns of each centre below 0 m, if the terrain could be told where its sea is and has not been.
     *
     * @param arguments of the terrain's generator
     */
    public static void checkCentres(City city, Map<String, Object> arguments, GenerationContext context) {
        if (!(arguments.get(PARAMETER.name()) instanceof Double seaLevel) || isStated(seaLevel)) {
            return;
        }
        Ground ground = new Ground(city.getTerrain());
        for (Centre centre : city.getCentres()) {
            double height = ground.height(ground.column(centre.getX()), ground.row(centre.getY()));
            if (height < 0) {
                context.warn("below-sea-level", context.location(),
                        String.format(Locale.ROOT, "the centre lies %.1f m below 0 m; %s", -height, REMEDY));
            }
        }
    }
}
