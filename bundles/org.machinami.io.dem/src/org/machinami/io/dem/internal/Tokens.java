package org.machinami.io.dem.internal;

import java.nio.file.Path;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;

/** The words of a text between white space, each with its line and column. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?");

    private final Path file;
    private final String text;
    private int start;
    private int end;
    private int line = 1;
    private int lineStart;
    private char decimalMark;

    Tokens(Path file, String text) {
        this.file = file;
        this.text = text;
        next();
    }

    void next() {
        for (start = end; start < text.length() && isSpace(text.charAt(start)); start++) {
            if (text.charAt(start) == '\n' || text.charAt(start) == '\r' && !text.startsWith("\n", start + 1)) {
                line++;
                lineStart = start + 1;
            }
        }
        end = start;
        while (end < text.length() && !isSpace(text.charAt(end))) {
            end++;
        }
    }

    /** DOS programs end a file with Ctrl-Z, which is among the control characters. */
    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00A0' || character == '\u3000';
    }

    boolean atEnd() {
        return start == end;
    }

    String word() {
        return text.substring(start, end);
    }

    Location location() {
        return Location.of(file, line, start - lineStart + 1);
    }

    /** The word as a number with a decimal point or comma; "nan" and "*" are NaN. */
    double number() {
        String word = word();
        if (!NUMBER.matcher(word).matches()) {
            if (word.matches("(?i)[-+]?nan|null|\\*")) {
                return Double.NaN;
            }
            throw new InputException("dem-damaged", location(), atEnd() ? "the file ends where a number should be; "
                    + "fetch or export it again"
                            : "'" + word + "' is no number; write numbers plainly, with spaces between");
        }
        char mark = word.indexOf(',') >= 0 ? ',' : word.indexOf('.') >= 0 ? '.' : decimalMark;
        if (decimalMark != 0 && mark != decimalMark) {
            throw new InputException("dem-ambiguous", location(), "'" + word + "' has a '" + mark + "' where earlier "
                    + "numbers have a '" + decimalMark + "'; use one decimal mark, and no thousands separator");
        }
        decimalMark = mark;
        return Double.parseDouble(word.replace(',', '.'));
    }
}
