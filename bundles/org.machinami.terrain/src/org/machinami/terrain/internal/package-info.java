/** The generators of the terrain stage. */
@NonNullByDefault
package org.machinami.terrain.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
