/** Reads elevation files and their coordinate systems. */
@NonNullByDefault
package org.machinami.io.dem.internal.crs;

import org.eclipse.jdt.annotation.NonNullByDefault;
