/** Lanes, turns, pavements, crossings and doors, derived from the streets. Once built, they never change. */
@NonNullByDefault
package org.machinami.traffic.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
