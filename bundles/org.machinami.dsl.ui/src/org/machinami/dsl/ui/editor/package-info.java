/** Joins the editor services to Eclipse's generic editor. */
@NonNullByDefault
package org.machinami.dsl.ui.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
