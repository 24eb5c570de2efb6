/** A city made ready for traffic, which the commands and the workbench start from. */
@NonNullByDefault
package org.machinami.traffic;

import org.eclipse.jdt.annotation.NonNullByDefault;
