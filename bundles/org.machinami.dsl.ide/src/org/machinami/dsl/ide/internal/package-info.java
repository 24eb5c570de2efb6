/** Editor services that know no user interface: completion and colouring. */
@NonNullByDefault
package org.machinami.dsl.ide.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
