/** What the installed plugins contribute, and how their faults are kept from the rest. */
@NonNullByDefault
package org.machinami.registry;

import org.eclipse.jdt.annotation.NonNullByDefault;
