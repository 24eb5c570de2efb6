/** Sweeps in the workbench. */
@NonNullByDefault
package org.machinami.ui.experiments;

import org.eclipse.jdt.annotation.NonNullByDefault;
