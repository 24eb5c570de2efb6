package org.machinami.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.io.ExportFolder;

/** Writes tables as RFC 4180 has them, in UTF-8. */
public final class Csv {
    private Csv() {
    }

    /** The columns are the keys of all rows, in the order in which they first come. */
    public static void save(ExportFolder folder, String name, List<Map<String, Object>> rows) {
        List<String> columns = rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        folder.write(name, out -> {
            out.write(line(columns).getBytes(StandardCharsets.UTF_8));
            for (Map<String, Object> row : rows) {
                out.write(line(columns.stream().map(column -> row.getOrDefault(column, "")).toList())
                        .getBytes(StandardCharsets.UTF_8));
            }
        });
    }

    public static String line(List<?> cells) {
        return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString() : "";
        }
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String text = Objects.toString(value, "");
        // A spreadsheet would run a name that starts like a formula.
        text = value instanceof String && text.matches("(?s)[=+\\-@\t\r].*") ? "'" + text : text;
        return text.chars().anyMatch(each -> ",\"\r\n".indexOf(each) >= 0) ? '"' + text.replace("\"", "\"\"") + '"'
                : text;
    }
}
