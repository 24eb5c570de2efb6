/** What the language contributes to the core's extension points. */
@NonNullByDefault
package org.machinami.dsl.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
