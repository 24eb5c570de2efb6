package org.machinami.cli.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Figures as aligned text for people to read. */
final class FigureTable {
    private FigureTable() {
    }

    /** Groups that have the same figures share a table. */
    static String of(Map<String, Map<String, Number>> groups) {
        Map<Set<String>, Map<String, Map<String, Number>>> tables = new LinkedHashMap<>();
        groups.forEach(
                (name, group) -> tables.computeIfAbsent(group.keySet(), key -> new LinkedHashMap<>()).put(name, group));
        return tables.values().stream().map(FigureTable::one).collect(Collectors.joining(System.lineSeparator()));
    }

    /** A column for each group and a row for each figure. */
    private static String one(Map<String, Map<String, Number>> groups) {
        Set<String> figures = new LinkedHashSet<>();
        groups.values().forEach(group -> figures.addAll(group.keySet()));
        StringBuilder text = new StringBuilder(row("", groups.keySet().stream()));
        figures.forEach(figure -> text.append(
                row(figure, groups.values().stream().map(group -> cell(group.getOrDefault(figure, Double.NaN), 4)))));
        return text.toString();
    }

    private static String row(String name, Stream<String> cells) {
        return String.format(Locale.ROOT, "%-24s%s%n", name,
                cells.map(cell -> String.format(Locale.ROOT, "%21s", cell)).collect(Collectors.joining()));
    }

    static String cell(Object value, int digits) {
        if (value instanceof Double number) {
            return Double.isFinite(number)
                    ? new BigDecimal(number, new MathContext(digits)).stripTrailingZeros().toPlainString() : "-";
        }
        return value.toString();
    }
}
