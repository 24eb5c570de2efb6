/** Frames, areas and set operations, under one precision policy. */
@NonNullByDefault
package org.machinami.geometry.plane;

import org.eclipse.jdt.annotation.NonNullByDefault;
