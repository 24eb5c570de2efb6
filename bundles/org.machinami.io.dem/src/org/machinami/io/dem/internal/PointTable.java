package org.machinami.io.dem.internal;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.io.ImportContext;
import org.machinami.text.InputFiles;

/** The x, y and height in each line of a table, whatever parts its columns. */
final class PointTable {
    private static final List<String> HEADINGS = List.of("x|lon.*|lng|east.*|e|point_x|経度",
            "y|lat.*|north.*|n|point_y|緯度", "z|elev.*|height.*|alt.*|h|value|band.*|grid_code|point_z|標高.*");
    private static final Pattern SPACES = Pattern.compile("[\\s\\u00A0\\u3000]+");
    /** A quoted number with a comma in it, beside another cell. */
    private static final Pattern QUOTED_COMMA = Pattern.compile("\"-?\\d+,[\\d,.]+\",|,\"-?\\d+,[\\d,.]+\"");
    private static final Pattern MISSING = Pattern.compile("(?i)|[-+]?nan|na|null|e|\\*");
    private final Path file;
    private final ImportContext context;
    private final List<DoubleStream.Builder> values = List.of(DoubleStream.builder(), DoubleStream.builder(),
            DoubleStream.builder());
    private Pattern separator = SPACES;
    private int[] order = {};
    private int width;
    private boolean isLabelled;
    private int line;

    PointTable(Path file, ImportContext context) throws IOException {
        this.file = file;
        this.context = context;
        try (InputStream in = Files.newInputStream(file)) {
            BufferedReader text = new BufferedReader(InputFiles.reader(in));
            String heading = "";
            int suspect = 0;
            for (String each = text.readLine(); each != null; each = text.readLine()) {
                line++;
                String row = SPACES.matcher(each.replace("\"", "").replace("\u001A", ""))
                        .replaceAll(space -> space.group().contains("\t") ? space.group().replaceAll("[^\t]", "") : " ")
                        .strip();
                if (order.length == 0 && !isData(row)) {
                    if (isFaultyData(row)) {
                        suspect = line;
                    } else if (!row.isEmpty()) {
                        suspect = 0;
                    }
                    heading = row.isEmpty() ? heading : row.replaceFirst("^[#/ ]+", "");
                } else if (!row.startsWith("#") && !row.matches("[,;]*")) {
                    if (!row.contains(";") && !row.contains("\t") && QUOTED_COMMA.matcher(each).find()) {
                        throw damaged(line,
                                "a number here holds a comma; write numbers plainly, with a point and no thousands "
                                        + "separators");
                    }
                    if (order.length == 0) {
                        begin(heading, row);
                        if (suspect > 0 && separator.split(heading, -1).length == width) {
                            throw damaged(suspect,
                                    "one of this line's values is no number; correct it, or start the line with # "
                                            + "if it is a note");
                        }
                    }
                    add(row);
                }
            }
        }
        if (order.length == 0) {
            throw new InputException("dem-damaged", Location.of(file),
                    "it has no line of x, y and height; export it again");
        }
    }

    static boolean isData(String row) {
        return !row.startsWith("#") && numbersIn(row) >= 2 + (row.matches("(?i).*([,;]|nan?|null)") ? 0 : 1);
    }

    /** It would pass for a heading, and its point would be lost. */
    private static boolean isFaultyData(String row) {
        return !row.startsWith("#") && numbersIn(row) >= 2;
    }

    private static long numbersIn(String row) {
        return Arrays.stream(row.split("[\\s,;\"\\u00A0\\u3000]+")).filter(word -> Tokens.parse(word).isPresent())
                .count();
    }

    private InputException damaged(int at, String message) {
        return new InputException("dem-damaged", Location.of(file, at, 1), message);
    }

    /** Whether the heading or the user has said which column is which. */
    boolean isLabelled() {
        return isLabelled;
    }

    /** Once for each of x, y and height. */
    double[] take(int column) {
        return values.get(column).build().toArray();
    }

    private void begin(String heading, String row) {
        boolean hasHeadingsCommas = heading.split(",", -1).length == row.split(",", -1).length;
        String mark = " ";
        if (row.contains(";")) {
            mark = ";";
        } else if (row.contains("\t")) {
            mark = "\t";
        } else if (row.contains(",") && (!row.contains(" ") || row.contains(", ") || hasHeadingsCommas)) {
            mark = ",";
        }
        separator = Pattern.compile(mark.equals(" ") ? "\\s+" : " ?" + mark + " ?");
        width = separator.split(row, -1).length;
        List<String> names = Arrays.stream(separator.split(heading.toLowerCase(Locale.ROOT)))
                .map(name -> name.replaceFirst("[ _]?[(\\[].*|_m$", "")).toList();
        if (heading.matches("(?i).*(?<![a-z])(ft|ftus|feet|foot)(?![a-z]).*") && context.option("scale").isEmpty()) {
            throw Options.ambiguous(Location.of(file, line, 1),
                    "its heading speaks of feet, so its heights may be no metres", "scale=0.3048");
        }
        order = Arrays.stream(Options.numbers(context, "columns", "1,2,3", file)).mapToInt(number -> (int) number - 1)
                .toArray();
        if (order.length == 0) {
            order = HEADINGS.stream().mapToInt(pattern -> IntStream.range(0, names.size())
                    .filter(i -> names.get(i).matches(pattern)).findFirst().orElse(-1)).toArray();
            // Of three columns, the one that is left holds the heights, whatever it is called.
            order[2] = order[2] < 0 && width == 3 ? 3 - order[0] - order[1] : order[2];
        }
        isLabelled = Arrays.stream(order).filter(column -> column >= 0 && column < width).distinct().count() == 3;
        if (!isLabelled) {
            if (separator.split(row).length > 3 || width < 3 || !context.option("columns").isEmpty()) {
                throw Options.ambiguous(Location.of(file, line, 1),
                        "it is not clear which of its " + width + " columns are x, y and height", "columns=1,2,3");
            }
            order = new int[] {0, 1, 2};
        }
    }

    private void add(String row) {
        String[] cells = separator.split(row, -1);
        if (cells.length > width) {
            throw damaged(line,
                    "this line has " + cells.length + " columns, and the first has " + width + "; correct it");
        }
        for (int i = 0; i < order.length; i++) {
            String cell = order[i] < cells.length ? cells[order[i]] : "";
            OptionalDouble value = Tokens.parse(cell.replace(',', '.'));
            if (!Double.isFinite(value.orElse(Double.NaN)) && !(i == 2 && MISSING.matcher(cell).matches())) {
                throw damaged(line, "'" + cell + "' in column "
                        + (order[i] + 1) + " is no number; write numbers plainly, without thousands separators");
            }
            values.get(i).add(value.orElse(Double.NaN));
        }
    }
}
