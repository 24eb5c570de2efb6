/** What a plugin's views and map layers can use. */
@NonNullByDefault
package org.machinami.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
