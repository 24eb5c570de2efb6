/** A view and a map layer for tensor-field streets. */
@NonNullByDefault
package org.example.tensor.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
