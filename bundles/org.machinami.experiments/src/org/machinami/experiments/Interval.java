package org.machinami.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.dsl.compiler.Design;
import org.machinami.dsl.compiler.Knob;
import org.machinami.text.Spelling;

/** The range of one parameter, in base units. */
record Interval(Knob knob, double low, double high) {
    private static final MathContext DIGITS = new MathContext(5);

    /** A factor without levels stands for the parameter's whole range. */
    static Interval of(Design.Factor factor, List<Knob> knobs) {
        Knob knob = knobs.stream()
                .filter(each -> each.name().equals(factor.name()) && each.kind() != Parameter.Kind.FLAG).findFirst()
                .orElseThrow(
                        () -> new InputException("unknown-name", factor.location(),
                                "there is no parameter '" + factor.name() + "' that is a number; "
                                        + Spelling.remedy(factor.name(), knobs.stream().map(Knob::name).toList(),
                                                "declare it with 'param'")));
        try {
            Interval interval = factor.levels().isEmpty() ? new Interval(knob, knob.range().min(), knob.range().max())
                    : new Interval(knob, knob.parse(factor.levels().get(0)),
                            knob.parse(factor.levels().get(factor.levels().size() - 1)));
            if (interval.low < interval.high && Double.isFinite(interval.high - interval.low)) {
                return interval;
            }
        } catch (InputException e) {
            throw new InputException("bad-experiment", factor.location(), e.diagnostics().get(0).message());
        }
        throw new InputException("bad-experiment", factor.location(), "'" + factor.name()
                + "' needs a range here; write its ends, the lower first, as in " + factor.name() + "=1..2");
    }

    /** The value at a share of the way, in the parameter's own unit. */
    String at(double share) {
        if (knob.kind() == Parameter.Kind.INTEGER) {
            return String.valueOf((long) Math.min(high, low + Math.floor(share * (high - low + 1))));
        }
        double factor = knob.range().unit().factor();
        BigDecimal exact = BigDecimal.valueOf((low + share * (high - low)) / factor);
        double rounded = exact.round(DIGITS).doubleValue() * factor;
        return (rounded < low || rounded > high ? exact : exact.round(DIGITS)).stripTrailingZeros().toPlainString();
    }

    /** Where the rule file's own value lies, or the nearer end. */
    double start() {
        return Math.max(0, Math.min(1, (knob.value() - low) / (high - low)));
    }
}
