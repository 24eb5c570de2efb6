/** Where a new building would get the most custom, and what it would do to its surroundings. */
@NonNullByDefault
package org.machinami.traffic.site;

import org.eclipse.jdt.annotation.NonNullByDefault;
