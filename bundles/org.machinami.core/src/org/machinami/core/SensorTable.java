package org.machinami.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Vocabulary.Argument;
import org.machinami.core.Vocabulary.Word;
import org.machinami.lsystem.Sensor;

/**
 * Sensors, each declared beside its code.
 *
 * @param <T> what they read
 */
public final class SensorTable<T> {
    private final List<Word> words = new ArrayList<>();
    private final Map<String, ToDoubleBiFunction<T, double[]>> readings = new HashMap<>();

    public SensorTable<T> add(String name, ValueType type, String description, ToDoubleFunction<T> reading) {
        return add(name, List.of(), type, description, (at, none) -> reading.applyAsDouble(at));
    }

    public SensorTable<T> flag(String name, String description, Predicate<T> test) {
        return add(name, List.of(), ValueType.BOOL, description, (at, none) -> test.test(at) ? 1 : 0);
    }

    public SensorTable<T> add(String name, List<Argument> arguments, ValueType type, String description,
            ToDoubleBiFunction<T, double[]> reading) {
        words.add(new Word(name, arguments, type, description));
        readings.put(name, reading);
        return this;
    }

    public List<Word> words() {
        return List.copyOf(words);
    }

    public @Nullable ToDoubleBiFunction<T, double[]> reading(String name) {
        return readings.get(name);
    }

    public @Nullable Sensor find(String name, T subject) {
        ToDoubleBiFunction<T, double[]> reading = readings.get(name);
        return reading == null ? null : arguments -> reading.applyAsDouble(subject, arguments);
    }
}
