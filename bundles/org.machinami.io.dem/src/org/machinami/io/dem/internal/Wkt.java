package org.machinami.io.dem.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A node of well-known text, such as {@code UNIT["Meter",1.0]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|([^\\s,\\[\\]()\"]+)\\s*([\\[(])?|[\\])]");

    /** Nothing unless the text begins with one whole node. */
    static Optional<Wkt> parse(String text) {
        Deque<Wkt> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find();) {
            if (token.group(3) != null) {
                open.push(new Wkt(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(1) != null || token.group(2) != null) {
                open.getFirst().values.add(token.group(token.group(1) != null ? 1 : 2));
            } else {
                Wkt closed = open.pop();
                if (open.isEmpty()) {
                    return Optional.of(closed);
                }
                open.getFirst().children.add(closed);
            }
        }
        return Optional.empty();
    }

    Optional<Wkt> child(String... keywords) {
        return children.stream().filter(child -> Arrays.asList(keywords).contains(child.keyword)).findFirst();
    }

    String name() {
        return values.isEmpty() ? "" : values.get(0);
    }

    /** NaN if there is no number at the index. */
    double number(int index) {
        try {
            return index < values.size() ? Double.parseDouble(values.get(index)) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
