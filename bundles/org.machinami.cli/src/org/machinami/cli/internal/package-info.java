/** The commands. */
@NonNullByDefault
package org.machinami.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
