/** People and vehicles in motion. A simulation belongs to one thread. */
@NonNullByDefault
package org.machinami.traffic.motion;

import org.eclipse.jdt.annotation.NonNullByDefault;
