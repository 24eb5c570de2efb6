/** The workbench: its perspective, its first project, and the Run command. */
@NonNullByDefault
package org.machinami.ui.shared;

import org.eclipse.jdt.annotation.NonNullByDefault;
