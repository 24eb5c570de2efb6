/** Lanes, turns, pavements, crossings and doors, derived from a city's streets. Nothing here changes once it is built. */
@NonNullByDefault
package org.machinami.traffic.internal.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
