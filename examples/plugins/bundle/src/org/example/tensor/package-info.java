/** Streets that follow a tensor field. */
@NonNullByDefault
package org.example.tensor;

import org.eclipse.jdt.annotation.NonNullByDefault;
