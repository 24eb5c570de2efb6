/** The application: its window, menus, welcome page, wizards and manual. */
@NonNullByDefault
package org.machinami.ui.internal.shell;

import org.eclipse.jdt.annotation.NonNullByDefault;
