package org.machinami.core;

import java.util.List;
import java.util.Map;

import org.machinami.lsystem.Rule;

/**
 * Why a generator chose as it did, which the workbench shows for the element that came of it.
 *
 * @param subject what was decided on, such as {@code lot}
 * @param rivals the rules that could have been chosen; the chosen one is among them
 * @param weights of the rivals, in any scale
 * @param readings the values that mattered, in base units and by the names of their sensors
 */
public record Decision(Rule rule, String subject, List<Rule> rivals, double[] weights, Map<String, Double> readings) {
}
