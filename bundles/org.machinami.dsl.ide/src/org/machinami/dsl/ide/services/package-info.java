/** Editor services that know no user interface: completion and colouring. */
@NonNullByDefault
package org.machinami.dsl.ide.services;

import org.eclipse.jdt.annotation.NonNullByDefault;
