/** The map projections that Proj4J gets wrong. */
@NonNullByDefault
package org.machinami.geometry.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
