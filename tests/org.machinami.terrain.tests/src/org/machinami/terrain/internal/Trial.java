package org.machinami.terrain.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Parameter;
import org.machinami.core.Stage;
import org.machinami.core.io.ReadOptions;
import org.machinami.lsystem.SourcePosition;
import org.machinami.model.Ground;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Origin;
import org.machinami.registry.Extensions;
import org.machinami.registry.Stages;

/** One run of a generator, which is found as the core finds it. A file is given as the argument {@code grid}. */
record Trial(City city, long seed, Map<String, Object> arguments, List<String> warnings) implements GenerationContext {
    static Trial of(String id, long seed, Map<String, Object> arguments) {
        Trial trial = new Trial(CityFactory.eINSTANCE.createCity(), seed, arguments, new ArrayList<>());
        generator(id).generate(trial);
        return trial;
    }

    /** Of a run that gives no warning. */
    static City run(String id, long seed, Map<String, Object> arguments) {
        Trial trial = of(id, seed, arguments);
        assertEquals(List.of(), trial.warnings);
        return trial.city;
    }

    Ground ground() {
        return new Ground(city.getTerrain());
    }

    static Ground ground(String id, long seed, Map<String, Object> arguments) {
        return new Ground(run(id, seed, arguments).getTerrain());
    }

    /** The code of the error that the arguments cause. */
    static String fault(String id, Map<String, Object> arguments) {
        return assertThrows(InputException.class, () -> run(id, 1, arguments)).diagnostics().get(0).code();
    }

    private static Generator generator(String id) {
        return Extensions.generator(Stages.of(Stage.TERRAIN), id).orElseThrow().call(generator -> generator);
    }

    @Override
    public <T> T get(Parameter<T> parameter) {
        return parameter.cast(parameter.name().equals("path") ? Path.of("dem.tif")
                : arguments.getOrDefault(parameter.name(), parameter.defaultValue()));
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public Location location() {
        return Location.of("test.city");
    }

    @Override
    public <T> T read(Path file, Class<T> type, ReadOptions options) {
        return type.cast(arguments.get("grid"));
    }

    @Override
    public Origin origin(String rule, SourcePosition position) {
        throw new AssertionError("terrain comes from no rule");
    }

    @Override
    public void warn(String code, Location location, String message) {
        warnings.add(code + ": " + message);
    }

    @Override
    public void progress(double fraction) {
        assertTrue(fraction >= 0 && fraction <= 1);
    }

    @Override
    public void giveFirstStates(List<Block> blocks) {
        throw new AssertionError("a terrain has no blocks");
    }

    @Override
    public void report(Map<String, Object> figures) {
        throw new UnsupportedOperationException("terrain reports no figures");
    }
}
