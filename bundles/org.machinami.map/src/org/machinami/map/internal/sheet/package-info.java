/** The printed sheet: the map with its margin. */
@NonNullByDefault
package org.machinami.map.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
