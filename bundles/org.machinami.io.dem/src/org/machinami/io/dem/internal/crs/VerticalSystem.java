package org.machinami.io.dem.internal.crs;

import java.util.Map;
import java.util.Optional;

/**
 * What a file's heights are counted in.
 *
 * @param code in the EPSG dataset; 0 if it has none
 * @param unit metres in one; below 0 if the values are depths
 */
public record VerticalSystem(int code, double unit) {
    public static final double FOOT = 0.3048;
    public static final double SURVEY_FOOT = 1200 / 3937.0;
    private static final Map<String, Double> UNITS = Map.of("m|met(er|re)s?", 1.0, "dm|decimet.*", 0.1,
            "cm|centimet.*", 0.01, "mm|millimet.*", 0.001, "km|kilomet.*", 1000.0,
            "(international|intl?)?(ft|foot|feet)(intl?)?", FOOT, "us.*(ft|foot|feet)|(ft|foot|feet)us|surveyf.*t",
            SURVEY_FOOT, "fathoms?", 6 * FOOT);

    /** Metres in a unit, by one of its usual names. */
    public static Optional<Double> unitNamed(String name) {
        return UNITS.entrySet().stream().filter(unit -> Wkt.simplified(name).matches(unit.getKey()))
                .map(Map.Entry::getValue).findFirst();
    }
}
