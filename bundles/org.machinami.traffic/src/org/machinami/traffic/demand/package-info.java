/** Who travels where and when: the table of purposes, and the trips that are drawn from it. */
@NonNullByDefault
package org.machinami.traffic.demand;

import org.eclipse.jdt.annotation.NonNullByDefault;
