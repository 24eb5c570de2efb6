package org.machinami.dsl.compiler;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/**
 * What an experiment varies. Values are text, as {@code --set} takes them.
 *
 * @param samples how many points a Latin hypercube over the ranges has
 */
public record Design(String name, List<Factor> factors, List<Long> seeds, int samples) {
    /** The factor that stands for {@code --terrain}. */
    public static final String TERRAIN = "terrain";
    /** The experiment that says what a calibration fits. */
    public static final String CALIBRATION = "Calibration";
    public static final int MAX_RUNS = 1_000_000;
    public static final Design EMPTY = new Design("", List.of(), List.of(), 10);

    /** @param levels its values, or the two ends of its range */
    public record Factor(String name, List<String> levels, boolean isRange, Location location) {
        /** From {@code NAME=A,B,C} or {@code NAME=LOW..HIGH}. */
        public static Factor parse(String text, Location location) {
            String[] sides = text.split("=", 2);
            String name = sides[0].strip();
            boolean isRange = sides.length == 2 && sides[1].matches(".*\\d[^,/\\\\]*\\.\\.[^,/\\\\]*")
                    && !name.equals(TERRAIN);
            List<String> levels = List.of();
            if (sides.length > 1) {
                String[] written = isRange ? sides[1].split("\\.\\.", 2) : sides[1].split(",", -1);
                levels = Arrays.stream(written).map(String::strip).toList();
            }
            if (name.isEmpty() || levels.isEmpty() || levels.contains("")) {
                throw new InputException("bad-experiment", location,
                        "'" + text + "' is not understood; write NAME=A,B,C or NAME=LOW..HIGH");
            }
            return new Factor(name, levels, isRange, location);
        }

        /** As whole numbers, each once; a level may itself be a range. */
        public List<Long> wholes() {
            Set<Long> numbers = new LinkedHashSet<>();
            for (String level : isRange ? List.of(String.join("..", levels)) : levels) {
                Matcher ends = Pattern.compile("(-?\\d{1,18})(?:\\.\\.(-?\\d{1,18}))?").matcher(level.replace(" ", ""));
                long first = ends.matches() ? Long.parseLong(ends.group(1)) : 1;
                long last = 0;
                if (ends.matches()) {
                    last = ends.group(2) == null ? first : Long.parseLong(ends.group(2));
                }
                if (last < first || last - first + numbers.size() >= MAX_RUNS) {
                    throw new InputException("bad-experiment", location, "'" + level + "' will not do for " + name
                            + "; write up to " + MAX_RUNS + " whole numbers, as in 1..50");
                }
                LongStream.rangeClosed(first, last).forEach(numbers::add);
            }
            return List.copyOf(numbers);
        }
    }

    /** With one more factor, in place of any of its name. The names "seeds" and "samples" set those. */
    public Design with(Factor factor) {
        return switch (factor.name()) {
            case "seeds", "seed" -> new Design(name, factors, factor.wholes(), samples);
            case "samples" -> {
                List<Long> count = factor.wholes();
                if (count.size() > 1 || count.get(0) < 1 || count.get(0) > MAX_RUNS) {
                    throw new InputException("bad-experiment", factor.location(),
                            "samples is one number from 1 to " + MAX_RUNS + "; correct it");
                }
                yield new Design(name, factors, seeds, count.get(0).intValue());
            }
            default -> new Design(name,
                    Stream.concat(without(Set.of(factor.name())).factors.stream(), Stream.of(factor)).toList(), seeds,
                    samples);
        };
    }

    public Design without(Set<String> names) {
        return new Design(name, factors.stream().filter(factor -> !names.contains(factor.name())).toList(), seeds,
                samples);
    }
}
