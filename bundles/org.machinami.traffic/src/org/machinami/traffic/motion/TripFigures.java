package org.machinami.traffic.motion;

/**
 * How the people or the cars have fared.
 *
 * @param waiting those that are due, but have found no gap to set out in
 * @param updates one for each agent in each step
 * @param seconds the mean of the trips that have ended, as is {@code metres}
 */
public record TripFigures(int departed, int arrived, int underway, int waiting, int stuck, long updates, double seconds,
        double metres) {
}
