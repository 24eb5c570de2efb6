package org.machinami.pipeline;

import org.machinami.core.io.ExportFolder;
import org.machinami.core.io.Exporter;
import org.machinami.model.ModelFormat;
import org.machinami.model.city.City;

/** Saves the city model. */
public final class ModelExporter implements Exporter {
    @Override
    public void export(City city, ExportFolder folder) {
        folder.write("city" + ModelFormat.EXTENSION, out -> ModelFormat.write(city, out));
    }
}
