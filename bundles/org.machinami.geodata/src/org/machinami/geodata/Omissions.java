package org.machinami.geodata;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

import org.machinami.core.Omission;

/** Counts the features of one map that are left out, by what they are and by cause. */
public final class Omissions {
    private static final int MOST_EXAMPLES = 5;
    private static final int LONGEST_EXAMPLE = 40;

    /** What is counted. The report names each in lower case. */
    public enum Features {
        ROADS, BUILDINGS, COURTYARDS, TAGS, FEATURES;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }

        String counted(int count) {
            return count + " " + (count == 1 ? id().substring(0, id().length() - 1) : id());
        }
    }

    /** Those of one kind and cause. */
    public static final class Tally {
        private final Map<String, Integer> examples = new TreeMap<>();
        private int count;
        private double metres;

        /** Tells what the last one was, such as its class. The commonest are named. */
        public Tally like(String example) {
            String shown = example.length() > LONGEST_EXAMPLE ? example.substring(0, LONGEST_EXAMPLE) + "..." : example;
            examples.merge(shown.replaceAll("\\p{Cntrl}", " "), 1, Integer::sum);
            return this;
        }

        /** Tells how much of the last one is lost. */
        public Tally measuring(double length) {
            metres += length;
            return this;
        }

        private String details() {
            StringJoiner details = new StringJoiner(", ", " (", ")").setEmptyValue("");
            if (metres > 0) {
                details.add(String.format(Locale.ROOT, "%.2f km", metres / 1000));
            }
            examples.entrySet().stream().sorted(Comparator.comparingInt(example -> -example.getValue()))
                    .limit(MOST_EXAMPLES).forEach(example -> details.add(example.getKey() + ": " + example.getValue()));
            if (examples.size() > MOST_EXAMPLES) {
                details.add("and others");
            }
            return details.toString();
        }
    }

    private final Path file;
    private final Map<Features, Map<Cause, Tally>> tallies = new EnumMap<>(Features.class);

    public Omissions(Path file) {
        this.file = file;
    }

    /** Counts one. */
    public Tally add(Features features, Cause cause) {
        Tally tally = tallies.computeIfAbsent(features, key -> new EnumMap<>(Cause.class))
                .computeIfAbsent(cause, key -> new Tally());
        tally.count++;
        return tally;
    }

    public List<Omission> list() {
        List<Omission> all = new ArrayList<>();
        tallies.forEach((features, causes) -> causes.forEach((cause, tally) -> all.add(new Omission(file, features.id(),
                cause.id(), tally.count, tally.metres, "left out: " + features.counted(tally.count) + " "
                        + cause.phrase() + tally.details() + "; " + cause.remedy()))));
        return all;
    }
}
