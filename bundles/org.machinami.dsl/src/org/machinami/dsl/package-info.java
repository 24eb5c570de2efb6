/** Rule files for Java programs. */
@NonNullByDefault
package org.machinami.dsl;

import org.eclipse.jdt.annotation.NonNullByDefault;
