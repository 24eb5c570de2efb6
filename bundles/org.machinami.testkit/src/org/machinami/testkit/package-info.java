/** Checks for the tests of a plugin. They throw AssertionError, so any test framework will do. */
@NonNullByDefault
package org.machinami.testkit;

import org.eclipse.jdt.annotation.NonNullByDefault;
