package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.pipeline.ModelImporter;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;

/** Runs the inputs in the folder {@code cases}, which release 0.1 got wrong. */
record Cases(Path out) {
    static final Path FOLDER = Outcome.ROOT.resolve("tests/org.machinami.cli.tests/cases");
    static final Path MAPPED = Outcome.ROOT.resolve("examples/mapped/mapped.city");

    /** Writes the model, and expects no error. */
    Outcome run(Path rules, Object... options) {
        Outcome outcome = Outcome.of(Stream.concat(Stream.of("run", rules, "--format", "model", "--out", out),
                Stream.of(options)).toArray());
        assertEquals(0, outcome.code(), outcome.err());
        return outcome;
    }

    Outcome run(String rules) throws IOException {
        return run(Files.writeString(out.resolve("a.city"), rules));
    }

    City city() {
        return ModelImporter.load(out.resolve("city.citymodel"));
    }

    JsonNode report() throws IOException {
        return new ObjectMapper().readTree(out.resolve("report.json").toFile());
    }

    List<String> warnings() throws IOException {
        return report().path("warnings").findValuesAsText("code");
    }

    /** Each as its features, cause and count. */
    Set<String> omissions() throws IOException {
        return report().path("left_out").valueStream().map(each -> each.path("features").asText() + " "
                + each.path("cause").asText() + " " + each.path("count")).collect(Collectors.toSet());
    }

    double metres(Predicate<Link> kind) {
        return city().getLinks().stream().filter(kind).mapToDouble(link -> StrictMath
                .hypot(link.getTo().getX() - link.getFrom().getX(), link.getTo().getY() - link.getFrom().getY())).sum();
    }

    double metres() {
        return metres(link -> true);
    }
}
