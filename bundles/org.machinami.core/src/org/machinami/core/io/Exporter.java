package org.machinami.core.io;

import org.machinami.model.city.City;

/** Writes a city in one format. Contributed through {@code org.machinami.core.exporters}; it keeps no state. */
public interface Exporter {
    /** Writes nothing if the city has nothing for this format. Equal cities must give equal bytes. */
    void export(City city, ExportFolder folder);
}
