/** The pipeline that the command line and the IDE both run, and the registry of plugins. */
@NonNullByDefault
package org.machinami.core.pipeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
