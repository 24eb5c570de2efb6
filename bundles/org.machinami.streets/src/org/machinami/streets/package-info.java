/** The plan of the streets: their cross-sections, and their junctions with who gives way. */
@NonNullByDefault
package org.machinami.streets;

import org.eclipse.jdt.annotation.NonNullByDefault;
