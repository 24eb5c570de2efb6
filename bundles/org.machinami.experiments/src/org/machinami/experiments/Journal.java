package org.machinami.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.machinami.pipeline.OutputFolder;
import org.machinami.text.Json;

/** The finished runs of sweeps, a file for each. A file is whole or absent, so any number of processes may add some. */
record Journal(Path folder) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** Empty too if the file is damaged, so that the run is made again. */
    Optional<Outcome> read(String key) {
        try {
            JsonNode saved = JSON.readTree(Files.readAllBytes(folder.resolve(key + ".json")));
            Map<String, Double> figures = new LinkedHashMap<>();
            saved.path("figures").properties()
                    .forEach(each -> figures.put(each.getKey(), each.getValue().asDouble(Double.NaN)));
            return saved.has("seconds") ? Optional.of(new Outcome(figures, saved.path("seconds").asDouble(),
                    saved.path("error").asText(), saved.path("picture").asText(),
                    saved.path("formats").valueStream().map(JsonNode::asText).toList())) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    /** Without reading it, so a damaged file counts too. */
    boolean has(String key) {
        return Files.exists(folder.resolve(key + ".json"));
    }

    void write(String key, Outcome outcome) {
        Json.save(new OutputFolder(folder), key + ".json", Json.object("figures", outcome.figures(), "seconds",
                outcome.seconds(), "error", outcome.error(), "picture", outcome.picture(), "formats",
                outcome.formats()));
    }
}
