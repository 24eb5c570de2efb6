/** The editor of saved city models. */
@NonNullByDefault
package org.machinami.ui.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
