/** Draws any part of a city as a map, with no display. */
@NonNullByDefault
package org.machinami.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
