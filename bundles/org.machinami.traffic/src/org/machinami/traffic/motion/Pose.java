package org.machinami.traffic.motion;

import org.machinami.geometry.plane.Frame;
import org.machinami.traffic.demand.Trip;

/**
 * Where an agent is.
 *
 * @param frame at its middle, with u ahead
 * @param grade the rise per metre ahead
 * @param metres that it has come
 */
public record Pose(Trip trip, Frame frame, double z, double grade, double speed, double metres) {
}
