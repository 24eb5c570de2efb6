package org.machinami.io.dem.internal.crs;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A node of well-known text, such as {@code UNIT["Meter",1.0]}. */
record Wkt(String keyword, List<String> values, List<Wkt> children) {
    private static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"|([^\\s,\\[\\]()\"]++)\\s*+([\\[(])?|[\\])]");
    private static final int MAX_DEPTH = 20;

    /** The whole nodes with which a text begins. Esri writes a vertical system after the horizontal one. */
    static List<Wkt> parse(String text) {
        List<Wkt> roots = new ArrayList<>();
        Deque<Wkt> open = new ArrayDeque<>();
        for (Matcher token = TOKEN.matcher(text); token.find() && open.size() < MAX_DEPTH;) {
            if (token.group(3) != null) {
                open.push(new Wkt(token.group(2).toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            } else if (open.isEmpty()) {
                break;
            } else if (token.group(1) != null || token.group(2) != null) {
                open.getFirst().values.add(token.group(token.group(1) != null ? 1 : 2));
            } else {
                Wkt closed = open.pop();
                (open.isEmpty() ? roots : open.getFirst().children).add(closed);
            }
        }
        // What was cut off may have been the unit of the heights.
        return open.isEmpty() ? roots : List.of();
    }

    /** A name as the dialects agree on it: its letters and digits, in lower case. */
    static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** NaN if the text is no number. */
    static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    boolean is(String... keywords) {
        return Arrays.asList(keywords).contains(keyword);
    }

    Stream<Wkt> children(String... keywords) {
        return children.stream().filter(child -> child.is(keywords));
    }

    Optional<Wkt> child(String... keywords) {
        return children(keywords).findFirst();
    }

    /** This node and all within it, outer ones first. */
    Stream<Wkt> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Wkt::tree));
    }

    String name() {
        return value(0);
    }

    /** Empty if there is none at the index. */
    String value(int index) {
        return index < values.size() ? values.get(index) : "";
    }

    /** NaN if there is no number at the index. */
    double number(int index) {
        return number(value(index));
    }

    /** 0 if it has none. */
    int epsgCode() {
        return children("AUTHORITY", "ID").filter(id -> id.name().equalsIgnoreCase("EPSG"))
                .mapToInt(id -> (int) id.number(1)).findFirst().orElse(0);
    }

    /** Metres or radians in the unit that this node, or its first axis, states. */
    Optional<Double> unit() {
        return child("UNIT", "LENGTHUNIT", "ANGLEUNIT", "SCALEUNIT").map(unit -> unit.number(1))
                .or(() -> child("AXIS").flatMap(Wkt::unit));
    }
}
