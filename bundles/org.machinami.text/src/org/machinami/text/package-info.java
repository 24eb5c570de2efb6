/** Input files, writers of JSON, CSV and XML, and the spelling of names in messages. */
@NonNullByDefault
package org.machinami.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
