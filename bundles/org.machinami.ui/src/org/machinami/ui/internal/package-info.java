/** The workbench: its perspective, its first project, and the Run command. */
@NonNullByDefault
package org.machinami.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
