/** Draws a city with OpenGL 2.1. */
@NonNullByDefault
package org.machinami.ui.gl.internal.render;

import org.eclipse.jdt.annotation.NonNullByDefault;
