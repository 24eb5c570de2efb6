/** The geometry of a city's zones, blocks and walls. */
@NonNullByDefault
package org.machinami.land;

import org.eclipse.jdt.annotation.NonNullByDefault;
