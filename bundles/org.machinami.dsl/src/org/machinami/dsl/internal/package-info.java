/** Loads, checks and compiles rule files. */
@NonNullByDefault
package org.machinami.dsl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
