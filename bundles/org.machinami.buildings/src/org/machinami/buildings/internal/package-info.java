/** Cuts blocks into lots, and builds on them from a table of types. */
@NonNullByDefault
package org.machinami.buildings.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
