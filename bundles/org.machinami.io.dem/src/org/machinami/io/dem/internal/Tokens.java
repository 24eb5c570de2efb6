package org.machinami.io.dem.internal;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.text.InputFiles;

/** The words of a text between white space, each with its line and column. It holds one word at a time. */
final class Tokens {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++[.,]?\\d*+|[.,]\\d++)([eE][-+]?\\d++)?");
    private static final int LONGEST = 400;
    private final Path file;
    private final Reader text;
    private final char[] buffer = new char[1 << 14];
    private final StringBuilder letters = new StringBuilder();
    private int at;
    private int filled;
    private String word = "";
    private int line = 1;
    private int column = 1;
    private int start;
    private boolean afterReturn;
    private char decimalMark;

    Tokens(Path file, Reader text) {
        this.file = file;
        this.text = text;
        next();
    }

    void next() {
        for (; hasMore() && isSpace(buffer[at]); at++) {
            boolean isBreak = buffer[at] == '\r' || buffer[at] == '\n';
            line += isBreak && !(afterReturn && buffer[at] == '\n') ? 1 : 0;
            column = isBreak ? 1 : column + 1;
            afterReturn = buffer[at] == '\r';
        }
        afterReturn = false;
        start = column;
        letters.setLength(0);
        for (; hasMore() && !isSpace(buffer[at]); at++, column++) {
            if (letters.append(buffer[at]).length() > LONGEST) {
                throw new InputException("dem-damaged", location(),
                        "this is no number; write numbers plainly, with spaces between");
            }
        }
        word = letters.toString();
    }

    private boolean hasMore() {
        try {
            if (at == filled) {
                at = 0;
                filled = Math.max(0, text.read(buffer));
            }
            return at < filled;
        } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
        }
    }

    /** DOS programs end a file with Ctrl-Z, which is among the control characters. */
    private static boolean isSpace(char character) {
        return character <= ' ' || character == '\u00A0' || character == '\u3000';
    }

    boolean atEnd() {
        return word.isEmpty();
    }

    String word() {
        return word;
    }

    Location location() {
        return Location.of(file, line, start);
    }

    /** The word as a number with a decimal point or comma; "nan" and "*" are NaN. */
    double number() {
        if (!NUMBER.matcher(word).matches()) {
            if (word.matches("(?i)[-+]?nan|null|\\*")) {
                return Double.NaN;
            }
            throw new InputException("dem-damaged", location(),
                    atEnd() ? "the file ends where a number should be; fetch or export it again"
                            : "'" + word + "' is no number; write numbers plainly, with spaces between");
        }
        char withoutComma = word.indexOf('.') >= 0 ? '.' : decimalMark;
        char mark = word.indexOf(',') >= 0 ? ',' : withoutComma;
        if (decimalMark != 0 && mark != decimalMark) {
            throw new InputException("dem-ambiguous", location(),
                    "'" + word + "' has a '" + mark + "' where earlier numbers have a '" + decimalMark
                            + "'; use one decimal mark, and no thousands separator");
        }
        decimalMark = mark;
        return Double.parseDouble(word.replace(',', '.'));
    }

    /** A number with a decimal point, outside any file of words; empty if it is none. */
    static OptionalDouble parse(String text) {
        return text.indexOf(',') < 0 && NUMBER.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text))
                : OptionalDouble.empty();
    }
}
