/** Joins the editor services to Eclipse's generic editor. */
@NonNullByDefault
package org.machinami.dsl.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
