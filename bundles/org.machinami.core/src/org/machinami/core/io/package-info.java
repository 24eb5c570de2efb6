/** Importers, exporters and the data they exchange. */
@NonNullByDefault
package org.machinami.core.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
