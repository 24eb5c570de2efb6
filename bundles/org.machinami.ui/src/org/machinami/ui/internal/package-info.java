/** The application: its window, menus, welcome page, wizards and manual. */
@NonNullByDefault
package org.machinami.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
