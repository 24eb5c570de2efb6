/** Formats for geographic information systems and network tools. */
@NonNullByDefault
package org.machinami.io.gis.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
