/** Input files, writers of JSON, CSV, XML and GeoJSON, and the spelling of names in messages. */
@NonNullByDefault
package org.machinami.core.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
