/** Gives every road a cross-section from a table. */
@NonNullByDefault
package org.machinami.streets.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
