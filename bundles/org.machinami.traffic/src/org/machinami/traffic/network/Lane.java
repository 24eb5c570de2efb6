package org.machinami.traffic.network;

/**
 * From where vehicles leave one intersection to where they wait for the next.
 *
 * @param index 0 at the kerb
 * @param speed the limit
 */
public record Lane(int id, int approach, int index, Track track, double length, double speed) {
}
