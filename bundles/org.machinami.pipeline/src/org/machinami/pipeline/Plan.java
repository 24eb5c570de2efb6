package org.machinami.pipeline;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.Generator;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Stage;
import org.machinami.edit.Change;
import org.machinami.geodata.MappedRoads;
import org.machinami.geometry.Point;
import org.machinami.land.FirstStates;
import org.machinami.model.city.ZoneKind;
import org.machinami.registry.Contribution;
import org.machinami.registry.DeclaredStage;
import org.machinami.registry.Stages;

/**
 * Everything that decides a city.
 *
 * @param seed what a run takes unless it is given another
 * @param source the rule file that was run
 * @param centres empty to have a site chosen
 * @param layers painted pictures, by name
 * @param parameters every parameter as the report shows it, by the name that sets it
 * @param checksums of the rule files and libraries
 */
public record Plan(String name, long seed, Path source, List<Step> steps, List<Site> centres, List<Outline> zones,
        List<Change> pins, FirstStates firstStates, Map<String, Path> layers, Map<String, Setting> parameters,
        Map<String, String> checksums, List<Diagnostic> warnings) {

    /** The edits that are made again after a stage. */
    List<Change> pinsAfter(DeclaredStage stage) {
        return pins.stream().filter(pin -> stageOf(pin).equals(stage)).toList();
    }

    /** A pin whose own stage the city lacks waits for the last. */
    private DeclaredStage stageOf(Change pin) {
        return steps.stream().map(Step::stage).filter(stage -> stage.is(pin.kind().stage())).findFirst()
                .orElse(steps.get(steps.size() - 1).stage());
    }

    /** Without the stages after one, and without their pins. */
    public Plan upTo(Stage last) {
        List<Step> earlier = steps.stream().filter(step -> Stages.ORDER.compare(step.stage(), Stages.of(last)) <= 0)
                .toList();
        List<Change> theirPins = pins.stream().filter(pin -> pin.kind().stage().compareTo(last) <= 0).toList();
        return new Plan(name, seed, source, earlier, centres, zones, theirPins, firstStates, layers, parameters,
                checksums, warnings);
    }

    /** The file of roads that the city starts from. */
    Optional<Path> mappedRoads() {
        return steps.stream().filter(step -> step.stage().is(Stage.ROADS))
                .map(step -> step.arguments().getOrDefault(MappedRoads.FROM.name(), ""))
                .filter(value -> value instanceof Path && !value.equals(Parameter.NO_FILE)).map(Path.class::cast)
                .findFirst();
    }

    /** A generator with a value for each of its parameters, by name. */
    public record Step(DeclaredStage stage, Contribution<Generator> generator, Map<String, Object> arguments,
            Location location) {
    }

    /** A centre that the user asked for, in degrees of longitude and latitude or in local metres. */
    public record Site(Point point, boolean lonLat, Location location) {
    }

    /**
     * A zone, as corners or as a file of polygons.
     *
     * @param lonLat whether it is in degrees; otherwise it is in metres from the first centre
     */
    public record Outline(ZoneKind kind, List<Point> corners, @Nullable Path file, boolean lonLat, Location location) {
    }

    /** A parameter's value in its own unit; the unit's symbol is empty if it has none. */
    public record Setting(Object value, String unit) {
    }
}
