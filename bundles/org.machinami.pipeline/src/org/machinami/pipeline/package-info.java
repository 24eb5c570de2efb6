/** Runs the stages of a plan and exports the city, for the command line and the workbench alike. */
@NonNullByDefault
package org.machinami.pipeline;

import org.eclipse.jdt.annotation.NonNullByDefault;
