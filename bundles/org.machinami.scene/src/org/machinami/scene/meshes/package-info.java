/** The city as triangles, for the exporters of plugins. This package is API. */
@NonNullByDefault
package org.machinami.scene.meshes;

import org.eclipse.jdt.annotation.NonNullByDefault;
