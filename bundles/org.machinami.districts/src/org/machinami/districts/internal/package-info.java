/** Gives every block a use and seven genes that its buildings follow. */
@NonNullByDefault
package org.machinami.districts.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
