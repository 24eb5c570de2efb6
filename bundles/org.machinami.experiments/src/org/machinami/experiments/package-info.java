/** Sweeps over parameters, terrains and seeds, and calibration against real towns. */
@NonNullByDefault
package org.machinami.experiments;

import org.eclipse.jdt.annotation.NonNullByDefault;
