package org.machinami.ui.live;

import java.math.BigDecimal;
import java.math.MathContext;

import org.machinami.core.Parameter;
import org.machinami.dsl.compiler.Knob;

/** Maps a slider's notches onto a parameter's range. A range that reaches far above its value is squeezed there. */
record SliderScale(Knob knob) {
    static final int NOTCHES = 200;

    /** The least share of the way at which the file's value lies. */
    private static final double HOME = 0.35;
    private static final MathContext DIGITS = new MathContext(2);

    private double span() {
        return knob.range().max() - knob.range().min();
    }

    private double power() {
        double share = (knob.value() - knob.range().min()) / span();
        return share > 0 && share < HOME ? StrictMath.log(share) / StrictMath.log(HOME) : 1;
    }

    int notch(double value) {
        return (int) Math.round(NOTCHES * StrictMath.pow(Math.max(0, (value - knob.range().min()) / span()),
                1 / power()));
    }

    /** A round number. */
    double value(int notch) {
        double factor = knob.range().unit().factor();
        double exact = knob.range().min() + span() * StrictMath.pow((double) notch / NOTCHES, power());
        // Rounded from the lower end, so that a narrow range far from 0 still has many values.
        double origin = span() < Math.abs(knob.range().min()) ? knob.range().min() : 0;
        double round = knob.kind() == Parameter.Kind.INTEGER ? Math.rint(exact)
                : origin + new BigDecimal((exact - origin) / factor, DIGITS).doubleValue() * factor;
        return notch == NOTCHES ? knob.range().max()
                : Math.max(knob.range().min(), Math.min(knob.range().max(), round));
    }
}
