/** Turns buildings, roads and the ground into meshes. */
@NonNullByDefault
package org.machinami.scene.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
