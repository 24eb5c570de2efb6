package org.machinami.core;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;

/**
 * A unit that may follow a number. Values are held in base units: metres, radians and seconds.
 *
 * @param factor one of this unit, in base units
 */
public record Unit(String symbol, ValueType type, double factor) {
    public static final Unit NONE = new Unit("", ValueType.NUMBER, 1);
    public static final Unit METRE = new Unit("m", ValueType.LENGTH, 1);
    public static final Unit DEGREE = new Unit("deg", ValueType.ANGLE, Math.PI / 180);

    private static final List<Unit> ALL = List.of(METRE, new Unit("km", ValueType.LENGTH, 1000),
            new Unit("cm", ValueType.LENGTH, 0.01), new Unit("ft", ValueType.LENGTH, 0.3048),
            new Unit("m2", ValueType.AREA, 1), new Unit("ha", ValueType.AREA, 1e4),
            new Unit("km2", ValueType.AREA, 1e6), DEGREE, new Unit("rad", ValueType.ANGLE, 1),
            new Unit("s", ValueType.TIME, 1), new Unit("min", ValueType.TIME, 60), new Unit("h", ValueType.TIME, 3600),
            new Unit("%", ValueType.NUMBER, 0.01));

    public static List<Unit> all() {
        return ALL;
    }

    public static Optional<Unit> of(String symbol) {
        return ALL.stream().filter(unit -> unit.symbol.equals(symbol)).findFirst();
    }

    /** A value in base units as a number of this unit, without the noise that the conversion leaves. */
    public BigDecimal express(double value) {
        return new BigDecimal(value / factor, new MathContext(12)).stripTrailingZeros();
    }

    /** A value in base units as it would be written in the language, such as {@code 2.5 km}. */
    public String format(double value) {
        return ((Double.isFinite(value) ? express(value).toPlainString() : value) + " " + symbol).trim();
    }
}
