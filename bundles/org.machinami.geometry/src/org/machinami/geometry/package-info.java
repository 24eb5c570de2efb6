/** Planar graphs, map projections and the precision policy. */
@NonNullByDefault
package org.machinami.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
