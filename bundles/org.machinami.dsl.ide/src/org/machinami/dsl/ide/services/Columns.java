package org.machinami.dsl.ide.services;

import java.util.List;
import java.util.stream.IntStream;

/** Lines up the cells of some lines. */
final class Columns {
    private static final int MAX_WIDTH = 120;

    private Columns() {
    }

    /** @param isOptional whether to give up rather than make lines too long */
    static String align(List<List<String>> lines, boolean isOptional) {
        int[] widths = new int[lines.stream().mapToInt(List::size).max().orElse(0)];
        for (List<String> cells : lines) {
            for (int i = 0; i + 1 < cells.size(); i++) {
                widths[i] = Math.max(widths[i], width(cells.get(i)));
            }
        }
        String aligned = join(lines, widths);
        // The names still line up.
        if (isOptional && aligned.lines().anyMatch(line -> width(line) > MAX_WIDTH && !line.strip().startsWith("/"))) {
            return join(lines, IntStream.range(0, widths.length).map(i -> i == 0 ? widths[0] : 0).toArray());
        }
        return aligned;
    }

    private static String join(List<List<String>> lines, int[] widths) {
        StringBuilder out = new StringBuilder();
        for (List<String> cells : lines) {
            for (int i = 0; i < cells.size(); i++) {
                out.append(cells.get(i)).append(i + 1 == cells.size() ? "\n"
                        : " ".repeat(1 + Math.max(0, widths[i] - width(cells.get(i)))));
            }
        }
        return out.toString();
    }

    /** Kana, kanji, hangul and full-width forms take two columns. */
    private static int width(String text) {
        return text.codePoints().map(point -> point >= 0x2E80 && point <= 0xD7A3 || point >= 0xF900 && point <= 0xFAFF
                || point >= 0xFF01 && point <= 0xFF60 ? 2 : 1).sum();
    }
}
