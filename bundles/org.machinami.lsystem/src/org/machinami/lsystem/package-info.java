/** Stochastic, parametric, bracketed L-systems that sense their environment. */
@NonNullByDefault
package org.machinami.lsystem;

import org.eclipse.jdt.annotation.NonNullByDefault;
