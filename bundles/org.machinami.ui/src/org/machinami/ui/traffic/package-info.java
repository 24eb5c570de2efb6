/** Traffic and site studies in the workbench. */
@NonNullByDefault
package org.machinami.ui.traffic;

import org.eclipse.jdt.annotation.NonNullByDefault;
