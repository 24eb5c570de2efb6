/** OpenStreetMap files, in and out. */
@NonNullByDefault
package org.machinami.io.osm.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
