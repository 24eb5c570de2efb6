package org.machinami.core;

import java.util.List;

import org.machinami.model.city.City;

/** Looks for faults in a city. Contributed through {@code org.machinami.core.validators}; it keeps no state. */
public interface Validator {
    /** @param location the model or rule file that the city came from, for the diagnostics */
    List<Diagnostic> validate(City city, Location location);
}
