/** Loads, saves and queries the city model. */
@NonNullByDefault
package org.machinami.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
