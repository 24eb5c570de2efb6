/** The formula compiler and the rewriting engine. */
@NonNullByDefault
package org.machinami.lsystem.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
