/** A planar graph that grows, and what searches it. */
@NonNullByDefault
package org.machinami.geometry.graph;

import org.eclipse.jdt.annotation.NonNullByDefault;
