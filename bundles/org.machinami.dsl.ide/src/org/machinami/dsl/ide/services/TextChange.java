package org.machinami.dsl.ide.services;

import java.util.Comparator;
import java.util.List;

/** Text that replaces a stretch of another. */
public record TextChange(int offset, int length, String text) {
    /** The changes must not overlap. */
    public static String apply(String original, List<TextChange> changes) {
        StringBuilder result = new StringBuilder(original);
        changes.stream().sorted(Comparator.comparingInt(TextChange::offset).reversed())
                .forEach(change -> result.replace(change.offset, change.offset + change.length, change.text));
        return result.toString();
    }

    /** The least that turns one text into another, so that carets and marks outside it stay. */
    public static TextChange between(String before, String after) {
        int most = Math.min(before.length(), after.length());
        int head = 0;
        while (head < most && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < most && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1
                - tail)) {
            tail++;
        }
        return new TextChange(head, before.length() - head - tail, after.substring(head, after.length() - tail));
    }

    public static String lineEnd(String text) {
        return text.contains("\r\n") ? "\r\n" : "\n";
    }
}
