/** The view that shows the current city as a map. */
@NonNullByDefault
package org.machinami.ui.map.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
