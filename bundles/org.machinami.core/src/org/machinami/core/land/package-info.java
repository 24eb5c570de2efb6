/** What the built-in stages and views ask of a city's land and buildings. */
@NonNullByDefault
package org.machinami.core.land;

import org.eclipse.jdt.annotation.NonNullByDefault;
