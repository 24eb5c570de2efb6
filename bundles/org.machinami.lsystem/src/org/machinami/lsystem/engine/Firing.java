package org.machinami.lsystem.engine;

import java.util.List;

import org.machinami.lsystem.Rule;

/**
 * One use of a rule, with what decided it.
 *
 * @param parent the number of the firing that made the rewritten module, or {@link #NONE}
 * @param subject that module, as it would be written
 * @param odds the probability that each of the rivals had; the rule is one of them
 * @param names of the values that were read: each a {@link Definition} or the name of a sensor
 */
public record Firing(Rule rule, int parent, int step, String subject, List<Rule> rivals, float[] odds,
        List<Object> names, double[] values) {
    public static final int NONE = -1;
}
