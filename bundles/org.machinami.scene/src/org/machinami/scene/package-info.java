/** Meshes and materials derived from the model. Every 3D exporter and view reads them. */
@NonNullByDefault
package org.machinami.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
