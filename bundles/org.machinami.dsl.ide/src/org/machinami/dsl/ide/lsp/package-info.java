/** The editor services over the Language Server Protocol. */
@NonNullByDefault
package org.machinami.dsl.ide.lsp;

import org.eclipse.jdt.annotation.NonNullByDefault;
