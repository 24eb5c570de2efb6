package org.machinami.core.io;

import java.util.List;

import org.machinami.geometry.Point;

/**
 * Polygons in WGS 84 degrees.
 *
 * @param shapes each is what lies inside an odd number of its rings
 */
public record Areas(List<List<List<Point>>> shapes) {
}
