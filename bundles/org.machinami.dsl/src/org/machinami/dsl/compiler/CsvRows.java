package org.machinami.dsl.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.machinami.core.Diagnostic;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.TableLayout;
import org.machinami.text.InputFiles;
import org.machinami.text.Spelling;

/**
 * A table from a CSV file, as a spreadsheet saves one, spelt as the rows of a rule file. What people put around a table
 * is passed over: a title, columns of remarks, totals and notes.
 */
final class CsvRows {
    /** The setting by which a table names such a file. */
    static final String ROWS = "rows";
    private static final Pattern TOTAL = Pattern.compile("(?iU)((grand |sub-?)?totals?|sum|summe|gesamt|average|mean"
            + "|[合小総]?計|平均)([^\\w].*)?");
    private static final Pattern NAME = Pattern.compile("(?U)\\w+");

    private final Path file;
    private final TableLayout layout;
    private final Consumer<Diagnostic> warnings;
    private final char separator;
    private final StringBuilder text = new StringBuilder("buildings CsvRows {\n");
    private final NavigableMap<Integer, Location> cells = new TreeMap<>();
    /** Under the latest headings: the columns that are read, the key first. */
    private final List<CsvColumn> columns = new ArrayList<>();
    /** The other columns that have been warned of. */
    private final BitSet passedOver = new BitSet();
    /** Whether any row under the headings has more than a name. */
    private boolean hasValues;

    private CsvRows(Path file, TableLayout layout, char separator, Consumer<Diagnostic> warnings) {
        this.file = file;
        this.layout = layout;
        this.separator = separator;
        this.warnings = warnings;
        cells.put(0, Location.of(file, 1, 1));
    }

    /** Places in it are rows and columns of the sheet. */
    static SourceFile read(Path file, TableLayout layout, Consumer<Diagnostic> warnings) {
        String csv = Normalizer.normalize(InputFiles.anyText(file), Normalizer.Form.NFKC).replace("\u001A", "");
        CsvRows sheet = new CsvRows(file, layout, separator(csv, layout), warnings);
        sheet.addAll(sheet.records(csv));
        return new SourceFile(file.toString(), file, sheet.text + "}\n", sheet.cells);
    }

    /** The one that parts some line into the most headings. */
    private static char separator(String csv, TableLayout layout) {
        ToLongFunction<String> headings = mark -> csv.lines()
                .mapToLong(line -> knownHeadings(List.of(line.replace("\"", "").split(Pattern.quote(mark))), layout))
                .max().orElse(0);
        String first = csv.lines().findFirst().orElse("");
        return first.matches("sep=.") ? first.charAt(first.length() - 1)
                : Stream.of(",", ";", "\t").max(Comparator.comparingLong(headings)).orElseThrow().charAt(0);
    }

    /** 0 unless the key is among them. */
    private static long knownHeadings(List<String> values, TableLayout layout) {
        List<String> names = values.stream().map(value -> CsvColumn.of(0, value).name()).toList();
        return names.contains(layout.key())
                ? 1 + names.stream().filter(name -> layout.column(name).isPresent()).count() : 0;
    }

    private List<List<String>> records(String csv) {
        CSVFormat format = CSVFormat.EXCEL.builder().setDelimiter(separator).setLenientEof(false).get();
        try (CSVParser parser = CSVParser.parse(csv, format)) {
            return parser.stream().map(CSVRecord.class::cast).map(record -> record.stream()
                    .map(value -> String.valueOf(value).strip().replaceAll("\\s+", " ")).toList()).toList();
        } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
            Matcher line = Pattern.compile("line:? (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw new InputException("syntax", Location.of(file, line.find() ? Integer.parseInt(line.group(1)) : 1, 1),
                    "a quoted cell is not closed here; save the sheet as CSV again");
        }
    }

    private void addAll(List<List<String>> records) {
        // A title may be the word of the key, so that word alone is a heading only if no row has more.
        boolean hasColumns = records.stream().anyMatch(values -> knownHeadings(values, layout) > 1);
        hasValues = records.stream().dropWhile(values -> knownHeadings(values, layout) <= 1)
                .filter(values -> knownHeadings(values, layout) == 0).anyMatch(values -> filled(values) > 1);
        for (int row = 1; row <= records.size(); row++) {
            List<String> values = records.get(row - 1);
            long filled = filled(values);
            if (knownHeadings(values, layout) > (hasColumns ? 1 : 0)) {
                addHeadings(row, values);
            } else if (!columns.isEmpty() && filled > 0) {
                addRow(row, values, filled);
            } else if (filled > 1) {
                warn("row-passed-over", row, 0, "this row stands above the headings, and is passed over");
            }
        }
        if (columns.isEmpty() && records.stream().flatMap(List::stream).anyMatch(value -> !value.isEmpty())) {
            throw new InputException("missing-heading", Location.of(file, 1, 1),
                    "no row has the heading '" + layout.key()
                    + "'; put a row of headings above the others, with that and such as '"
                    + layout.columns().get(0).name() + "'");
        }
    }

    private static long filled(List<String> values) {
        return values.stream().filter(value -> !value.isEmpty()).count();
    }

    private void addHeadings(int row, List<String> values) {
        columns.clear();
        passedOver.clear();
        List<String> known = layout.columns().stream().map(TableLayout.Column::name).toList();
        for (int index = 0; index < values.size(); index++) {
            CsvColumn column = CsvColumn.of(index, values.get(index));
            if (column.name().equals(layout.key())) {
                columns.add(0, column);
            } else if (known.contains(column.name())) {
                columns.add(column);
            } else if (!column.name().isEmpty()) {
                passedOver.set(index);
                warn("column-passed-over", row, index, "this table has no column '" + values.get(index) + "', so it is "
                        + "passed over" + Spelling.nearest(column.name(), known)
                                .map(nearest -> "; did you mean '" + nearest + "'?").orElse(""));
            }
        }
        write(row, CsvColumn::name);
    }

    private void addRow(int row, List<String> values, long filled) {
        int keyIndex = columns.get(0).index();
        String key = columns.get(0).valueIn(values);
        boolean isTotal = key.isEmpty() ? values.stream().anyMatch(TOTAL.asMatchPredicate())
                : TOTAL.matcher(key).matches();
        if (isTotal) {
            warn("row-passed-over", row, keyIndex, "this row of totals is passed over");
        } else if (key.isEmpty() || filled == 1 && !NAME.matcher(key).matches()) {
            warn("row-passed-over", row, keyIndex, "this row names no " + layout.key() + ", and is passed over");
        } else if (filled == 1 && hasValues && !Character.isLowerCase(key.charAt(0))) {
            warn("row-passed-over", row, keyIndex, "this row looks like the title of a group, and is passed over; if "
                    + "it is a " + layout.key() + ", fill one of its cells");
        } else {
            warnOfUnheaded(row, values);
            write(row, column -> column.spelt(values, layout, separator, Location.of(file, row, column.index() + 1)));
        }
    }

    /** A list of colours whose quotes were lost spills into such cells. */
    private void warnOfUnheaded(int row, List<String> values) {
        BitSet headed = (BitSet) passedOver.clone();
        columns.forEach(column -> headed.set(column.index()));
        IntStream.range(0, values.size()).filter(index -> !headed.get(index) && !values.get(index).isEmpty())
                .forEach(index -> {
                    passedOver.set(index);
                    warn("column-passed-over", row, index,
                            "this column has no heading, and is passed over; give it one, "
                            + "or put quotes round a cell that holds the separator");
                });
    }

    private void write(int row, Function<CsvColumn, String> cell) {
        for (CsvColumn column : columns) {
            cells.put(text.length(), Location.of(file, row, column.index() + 1));
            text.append("| ").append(cell.apply(column)).append(' ');
        }
        text.append("|\n");
    }

    private void warn(String code, int row, int index, String message) {
        warnings.accept(Diagnostic.warning(code, Location.of(file, row, index + 1), message));
    }
}
