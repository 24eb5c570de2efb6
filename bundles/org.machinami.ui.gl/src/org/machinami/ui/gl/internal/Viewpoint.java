package org.machinami.ui.gl.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.machinami.model.city.City;
import org.machinami.scene.Vector;
import org.machinami.ui.gl.internal.render.Camera;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** A place to come back to. Viewpoints are saved in the workspace, by the name of their city. */
record Viewpoint(Camera camera, CameraMode gait) {
    private static final int FIELDS = 7;

    private static Preferences node(City city) {
        return InstanceScope.INSTANCE.getNode("org.machinami.ui.gl").node("viewpoints").node(city.getName());
    }

    /** By name. */
    static Map<String, Viewpoint> saved(City city) {
        Map<String, Viewpoint> saved = new TreeMap<>();
        try {
            for (String key : node(city).keys()) {
                parse(node(city).get(key, "")).ifPresent(viewpoint -> saved.put(key, viewpoint));
            }
        } catch (BackingStoreException e) {
            ILog.get().error("Cannot read the viewpoints", e);
        }
        return saved;
    }

    void save(City city, String name) {
        node(city).put(name, text());
        flush(city);
    }

    static void delete(City city, String name) {
        node(city).remove(name);
        flush(city);
    }

    private static void flush(City city) {
        try {
            node(city).flush();
        } catch (BackingStoreException e) {
            ILog.get().error("Cannot save the viewpoints", e);
        }
    }

    String text() {
        return gait + DoubleStream.of(camera.eye().x(), camera.eye().y(), camera.eye().z(), camera.heading(),
                camera.pitch(), camera.distance()).mapToObj(value -> " " + value).collect(Collectors.joining());
    }

    /** Empty if the text is damaged. */
    static Optional<Viewpoint> parse(String text) {
        String[] words = text.split(" ");
        try {
            double[] values = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).filter(Double::isFinite)
                    .toArray();
            return values.length != FIELDS - 1 ? Optional.empty()
                    : Optional.of(new Viewpoint(new Camera(new Vector(values[0], values[1], values[2]), values[3],
                    values[4], values[5]), CameraMode.valueOf(words[0])));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
