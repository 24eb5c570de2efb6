/** Measures road networks. */
@NonNullByDefault
package org.machinami.metrics.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
