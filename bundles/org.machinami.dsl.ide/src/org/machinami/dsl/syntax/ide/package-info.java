/** Xtext's editor bindings. Generated code shares the package, so non-null is not its default. */
@NonNullByDefault({})
package org.machinami.dsl.syntax.ide;

import org.eclipse.jdt.annotation.NonNullByDefault;
