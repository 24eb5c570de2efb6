/** What the readers and writers of maps and terrains, and the stages that use them, have in common. */
@NonNullByDefault
package org.machinami.geodata;

import org.eclipse.jdt.annotation.NonNullByDefault;
