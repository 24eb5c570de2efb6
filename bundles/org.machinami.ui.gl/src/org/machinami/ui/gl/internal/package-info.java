/** The 3D view: its camera, its controls and its place in the workbench. */
@NonNullByDefault
package org.machinami.ui.gl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
