/** Statistics of repeated runs. */
@NonNullByDefault
package org.machinami.metrics.statistics;

import org.eclipse.jdt.annotation.NonNullByDefault;
