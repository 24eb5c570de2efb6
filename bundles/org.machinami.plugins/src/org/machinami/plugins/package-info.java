/** The user's plugins: where they are kept, how they are loaded, and how a new one is begun. */
@NonNullByDefault
package org.machinami.plugins;

import org.eclipse.jdt.annotation.NonNullByDefault;
