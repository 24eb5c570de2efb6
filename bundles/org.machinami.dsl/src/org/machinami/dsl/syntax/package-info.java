/** The Xtext grammar and its bindings. Generated code shares the package, so non-null is not its default. */
@NonNullByDefault({})
package org.machinami.dsl.syntax;

import org.eclipse.jdt.annotation.NonNullByDefault;
