/** Grows roads on terrain from a grammar. */
@NonNullByDefault
package org.machinami.roads.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
