package org.machinami.io.geojson.internal;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.geodata.CityLayers;
import org.machinami.model.city.City;

/** Writes RFC 7946 GeoJSON, with one feature on each line. */
public final class GeoJsonExporter implements Exporter {
    @Override
    public void export(City city, ExportFolder folder) {
        CityLayers.write(city, folder);
    }
}
