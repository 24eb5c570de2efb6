/** The city that follows its rules as they are edited, and the views that tune and explain it. */
@NonNullByDefault
package org.machinami.ui.live;

import org.eclipse.jdt.annotation.NonNullByDefault;
