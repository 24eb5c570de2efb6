package org.machinami.traffic.network;

/**
 * What one turn or way has to share its ground with.
 *
 * @param turns others on which a vehicle could touch one here, or a person
 * @param clears for each of those, the metres along it after which that danger has passed
 * @param ways on which a person could be touched
 * @param parting metres along a turn after which no vehicle from the same lane can run into one on it
 */
public record Conflicts(int[] turns, double[] clears, int[] ways, double parting) {
    static final Conflicts NONE = new Conflicts(new int[0], new double[0], new int[0], 0);
}
