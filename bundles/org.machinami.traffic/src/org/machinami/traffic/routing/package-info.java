/** The navigation graphs, the two built-in strategies, and the routes that they give. */
@NonNullByDefault
package org.machinami.traffic.routing;

import org.eclipse.jdt.annotation.NonNullByDefault;
