package org.machinami.streets;

import java.util.List;

/**
 * What a vehicle has to cross without stopping: a junction or a dead end, or several with streets between them that are
 * too short to wait on.
 *
 * @param mouths of the streets that leave it
 * @param inner the streets within it
 */
public record Intersection(int id, List<Mouth> mouths, List<Street> inner) {
}
