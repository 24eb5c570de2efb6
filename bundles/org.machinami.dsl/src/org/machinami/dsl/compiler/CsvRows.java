package org.machinami.dsl.compiler;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.text.InputFiles;

/** A table from a CSV file, as a spreadsheet saves one, spelt as the rows of a rule file. */
final class CsvRows {
    /** The setting by which a table names such a file. */
    static final String ROWS = "rows";
    private static final Pattern COLOUR = Pattern.compile("(?<!\")#\\p{XDigit}{6}\\b");
    private final StringBuilder text = new StringBuilder("buildings CsvRows {\n");
    private final NavigableMap<Integer, Location> cells = new TreeMap<>();

    private CsvRows() {
    }

    /** Places in it are rows and columns of the sheet. */
    static SourceFile read(Path file) {
        String csv = Normalizer.normalize(InputFiles.anyText(file), Normalizer.Form.NFKC).replace("\u001A", "");
        String heading = csv.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        char separator = heading.matches("sep=.") ? heading.charAt(4)
                : heading.contains("\t") ? '\t' : heading.contains(";") ? ';' : ',';
        CsvRows sheet = new CsvRows();
        sheet.cells.put(0, Location.of(file, 1, 1));
        int row = 0;
        try (CSVParser parser = CSVParser.parse(csv,
                CSVFormat.EXCEL.builder().setDelimiter(separator).setLenientEof(false).get())) {
            int width = 0;
            for (CSVRecord record : parser.stream().map(CSVRecord.class::cast).toList()) {
                row++;
                List<String> values = record.stream().map(value -> String.valueOf(value).strip()).toList();
                int filled = IntStream.range(0, values.size()).filter(i -> !values.get(i).isEmpty()).max().orElse(-1)
                        + 1;
                if (filled > 0 && !values.get(0).startsWith("sep=")) {
                    sheet.add(file, row, values, Math.max(width, filled), width == 0, separator);
                    width = width == 0 ? filled : width;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            Matcher line = Pattern.compile("line:? (\\d+)").matcher(String.valueOf(e.getMessage()));
            throw new InputException("syntax", Location.of(file, line.find() ? Integer.parseInt(line.group(1)) : 1, 1),
                    "a quoted cell is not closed here; save the sheet as CSV again");
        }
        return new SourceFile(file.toString(), file, sheet.text + "}\n", sheet.cells);
    }

    private void add(Path file, int row, List<String> values, int width, boolean isHeading, char separator) {
        for (int column = 0; column < width; column++) {
            Location place = Location.of(file, row, column + 1);
            String value = column < values.size() ? values.get(column).replaceAll("\\s+", " ") : "";
            cells.put(text.length(), place);
            if (value.replace("||", "").matches(".*([|{}]|//|/\\*).*")
                    || value.matches("\\d{1,4}[-/](\\d{1,2}[-/]\\d+|\\p{Alpha}{3})|\\d+月\\d+日")) {
                throw new InputException("wrong-cell", place,
                        "'" + value + "' is no value; if the spreadsheet made a date of a range, write it as 1..3");
            }
            text.append("| ").append(isHeading ? heading(value)
                    : spelt(separator == ',' ? value : value.replaceAll("(?<=\\d),(?=\\d)", "."))).append(' ');
        }
        text.append("|\n");
    }

    /** "Floor height" is floorHeight. */
    private static String heading(String value) {
        String words = value.equals(value.toUpperCase(Locale.ROOT)) ? value.toLowerCase(Locale.ROOT) : value;
        return Pattern.compile("^\\p{Alpha}|[ _]\\p{Alpha}").matcher(words).replaceAll(first -> first.start() == 0
                ? first.group().toLowerCase(Locale.ROOT) : first.group().substring(1).toUpperCase(Locale.ROOT));
    }

    /** A sheet has no quotes round colours and paths. */
    private static String spelt(String value) {
        return value.matches("(?i)[^\"]*\\.(obj|glb|gltf)") ? '"' + value + '"' : value.matches("TRUE|FALSE")
                ? value.toLowerCase(Locale.ROOT) : COLOUR.matcher(value).replaceAll("\"$0\"");
    }
}
