/** A generator and a validator. */
@NonNullByDefault
package org.example.sample;

import org.eclipse.jdt.annotation.NonNullByDefault;
