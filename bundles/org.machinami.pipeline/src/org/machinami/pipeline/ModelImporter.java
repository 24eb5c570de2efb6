package org.machinami.pipeline;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Path;
import java.util.Locale;

import org.machinami.core.Georeferencing;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.core.io.Importer;
import org.machinami.core.io.RoadLines;
import org.machinami.land.Zoning;
import org.machinami.model.ModelFormat;
import org.machinami.model.ModelFormatException;
import org.machinami.model.city.City;
import org.machinami.text.InputFiles;

/** Opens a saved city model, whole or for its roads. */
public final class ModelImporter implements Importer<RoadLines> {
    public static boolean isModel(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(ModelFormat.EXTENSION);
    }

    public static City load(Path file) {
        try {
            City city = parse(file);
            checkProjection(city, file);
            checkZones(city, file);
            return city;
        } catch (ModelFormatException e) {
            throw new InputException("bad-model", Location.of(file, e.line(), e.column()),
                    String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** An editor may have saved it in another encoding than it declares. */
    private static City parse(Path file) throws IOException {
        try (Reader xml = InputFiles.strictReader(file)) {
            return ModelFormat.read(xml);
        } catch (CharacterCodingException e) {
            // This finds the place, and throws with it.
            InputFiles.text(file);
            throw e;
        }
    }

    private static void checkProjection(City city, Path file) {
        try {
            Georeferencing.of(city);
        } catch (IllegalArgumentException e) {
            throw new InputException("bad-model", Location.of(file),
                    "its projection is not understood (" + e.getMessage() + "); correct or remove its georeference");
        }
    }

    private static void checkZones(City city, Path file) {
        try {
            Zoning.of(city);
        } catch (IllegalArgumentException e) {
            throw new InputException("bad-model", Location.of(file),
                    "the shape of a zone is not understood (" + e.getMessage() + "); correct or remove it");
        }
    }

    @Override
    public Class<RoadLines> type() {
        return RoadLines.class;
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return isModel(file);
    }

    @Override
    public RoadLines read(Path file, ImportContext context) {
        return RoadLines.of(load(file));
    }
}
