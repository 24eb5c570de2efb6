/** Writes and reads glTF and OBJ. */
@NonNullByDefault
package org.machinami.io.mesh.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
