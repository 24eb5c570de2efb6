package org.machinami.dsl.ide.lsp;

import java.net.URI;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.machinami.core.Location;
import org.machinami.dsl.ide.services.TextChange;

/** Turns the offsets of a text into the protocol's lines and characters, and back. */
final class Positions {
    private final String text;
    private final int[] starts;

    Positions(String text) {
        this.text = text;
        starts = IntStream.concat(IntStream.of(0), Pattern.compile("\r\n|\r|\n").matcher(text).results()
                .mapToInt(match -> match.end())).toArray();
    }

    static Path path(String uri) {
        URI parsed = URI.create(uri);
        // A text that was never saved still has libraries to import.
        return "file".equals(parsed.getScheme()) ? Path.of(parsed) : Path.of(uri.replaceAll("\\W", "_") + ".city")
                .toAbsolutePath();
    }

    Position at(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new Position(line, offset - starts[line]);
    }

    int offset(Position position) {
        return position.getLine() >= starts.length ? text.length()
                : Math.min(starts[position.getLine()] + position.getCharacter(), position.getLine() + 1 < starts.length
                ? starts[position.getLine() + 1] - 1 : text.length());
    }

    Range range(int offset, int length) {
        return new Range(at(offset), at(offset + length));
    }

    Range range(Location location) {
        return range(location.offset(), location.length());
    }

    TextEdit edit(TextChange change) {
        return new TextEdit(range(change.offset(), change.length()), change.text());
    }
}
