/** The navigation graphs, the two built-in strategies, and the routes that they give. */
@NonNullByDefault
package org.machinami.traffic.internal.routing;

import org.eclipse.jdt.annotation.NonNullByDefault;
