/** The layers of the map. */
@NonNullByDefault
package org.machinami.map.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
