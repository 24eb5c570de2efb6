package org.machinami.lsystem.engine;

import java.util.Optional;
import java.util.Set;

/** Properties that can tell when two of their formulas, in any grammars, give the same values. */
public interface Signed {
    /**
     * Equal only for formulas that work alike. Empty if the formula reads its symbol's arguments or any other sensor.
     *
     * @param steady sensors that the caller knows to answer alike
     */
    Optional<String> signature(String property, Set<String> steady);
}
