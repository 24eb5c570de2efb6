/** Edits to a finished city, which the model editor makes and a rule file can pin. */
@NonNullByDefault
package org.machinami.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
