package org.machinami.core;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

import org.machinami.core.io.ReadOptions;
import org.machinami.lsystem.SourcePosition;
import org.machinami.model.city.Block;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Origin;

/** What a generator is given for one run. Plugins use it and do not implement it. */
public interface GenerationContext {
    /** The city so far. After the terrain stage it has a terrain, and at least one centre on land. */
    City city();

    /** The value of one of the generator's own parameters, checked against its type and range. */
    <T> T get(Parameter<T> parameter);

    /** Derived from the run's seed and the stage, so that no stage disturbs another. */
    long seed();

    /** How many threads the generator may use. The result must not depend on it. */
    int threads();

    /** Where the user asked for this generator. */
    Location location();

    /** Reads a file with the importer that recognises it, and records its checksum in the report. */
    default <T> T read(Path file, Class<T> type) {
        return read(file, type, ReadOptions.NONE);
    }

    <T> T read(Path file, Class<T> type, ReadOptions options);

    /** The city's record of a rule, for the elements that the rule makes. */
    Origin origin(String rule, SourcePosition position);

    /**
     * Gives some of the city's blocks their states by the library {@code std.blocks}, or the user's overrides of it.
     */
    void giveFirstStates(List<Block> blocks);

    /** Notes why an element is as it is. The decision is asked for only in a run that someone can look into. */
    default void explain(Element element, Supplier<Decision> decision) {
    }

    /** Gives the report an object under the stage's name, of numbers, texts, and lists and maps of those. */
    void report(Map<String, Object> figures);

    void warn(String code, Location location, String message);

    /** Accounts for features of an input file that do not reach the city. */
    default void leaveOut(Omission omission) {
        warn(omission.code(), Location.of(omission.file()), omission.message());
    }

    /**
     * Reports how far the work is, from 0 to 1. Call it often: it is also where a cancelled run ends.
     *
     * @throws java.util.concurrent.CancellationException if the user has cancelled the run
     */
    void progress(double fraction);
}
