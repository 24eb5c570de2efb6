/** How the model's rasters are written as text. */
@NonNullByDefault
package org.machinami.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
