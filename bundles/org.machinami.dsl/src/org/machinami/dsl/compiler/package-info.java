/** Loads, checks and compiles rule files. */
@NonNullByDefault
package org.machinami.dsl.compiler;

import org.eclipse.jdt.annotation.NonNullByDefault;
