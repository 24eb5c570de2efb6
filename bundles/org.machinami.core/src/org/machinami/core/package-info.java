/** What plugins implement and are given: generators, validators, metrics, parameters and diagnostics. */
@NonNullByDefault
package org.machinami.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
