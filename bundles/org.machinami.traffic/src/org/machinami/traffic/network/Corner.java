package org.machinami.traffic.network;

import org.machinami.geometry.Point;

/**
 * A node of the footways.
 *
 * @param slack metres that people stray from it
 */
public record Corner(int id, Point point, double z, double slack) {
}
