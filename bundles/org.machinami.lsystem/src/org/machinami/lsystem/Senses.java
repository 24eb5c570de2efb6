package org.machinami.lsystem;

import org.eclipse.jdt.annotation.Nullable;

/** What formulas can ask about the place at hand. Names are looked up once, before any formula is evaluated. */
public interface Senses {
    /** The sensor {@code b.name} is asked for under this prefix and that name, with the item as its argument. */
    String MEMBER_PREFIX = ".";

    /** Null if there is no such sensor. */
    @Nullable Sensor sensor(String name);

    /** Null if there is no such group. */
    default @Nullable Group group(String name) {
        return null;
    }
}
