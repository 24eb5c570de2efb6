/** Writes cities as GeoJSON, and reads road networks from it. */
@NonNullByDefault
package org.machinami.io.geojson.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
