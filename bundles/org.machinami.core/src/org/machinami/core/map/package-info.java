/** What the readers of maps, and the stages that use them, have in common. */
@NonNullByDefault
package org.machinami.core.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
