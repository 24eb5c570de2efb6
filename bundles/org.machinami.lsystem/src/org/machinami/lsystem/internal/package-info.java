/** The formula compiler and the rewriting engine. */
@NonNullByDefault
package org.machinami.lsystem.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
