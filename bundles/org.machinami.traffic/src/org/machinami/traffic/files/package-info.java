/** What a simulation writes, for people, for a GIS and for SUMO. */
@NonNullByDefault
package org.machinami.traffic.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
