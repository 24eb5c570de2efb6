package org.machinami.dsl.compiler;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.TableLayout;
import org.machinami.core.Unit;

/**
 * A column of a spreadsheet, and how its cells are spelt in a rule file.
 *
 * @param index from 0
 * @param unit of its bare numbers, if its heading names one; otherwise empty
 */
record CsvColumn(int index, String name, String unit) {
    private static final Pattern COLOUR = Pattern.compile("(?<!\")#\\p{XDigit}{6}\\b");
    private static final Pattern WITH_UNIT = Pattern.compile("(.*?) ?[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern WORD_START = Pattern.compile("^\\p{Alpha}|[ _]\\p{Alpha}");
    private static final String NUMBER = "-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?";
    private static final String DATE = "\\d{1,4}[-/](\\d{1,2}[-/]\\d+|\\p{Alpha}{3})|\\d+月\\d+日";
    /** How programs save an empty cell. In lower case, "none" and "null" may be the user's own words. */
    private static final String EMPTY = "nan|NaN|NULL|None|NA|#?N/A|n/a|<NA>";

    /** "Floor height (m)" is floorHeight, in metres. */
    static CsvColumn of(int index, String heading) {
        Matcher withUnit = WITH_UNIT.matcher(heading.strip());
        String unit = withUnit.matches() ? withoutCapitals(withUnit.group(2)) : "";
        boolean hasUnit = withUnit.matches() && Unit.of(unit).isPresent();
        String words = withoutCapitals(hasUnit ? withUnit.group(1) : heading.strip());
        String name = WORD_START.matcher(words).replaceAll(first -> first.start() == 0
                ? first.group().toLowerCase(Locale.ROOT) : first.group().substring(1).toUpperCase(Locale.ROOT));
        return new CsvColumn(index, name, hasUnit ? unit : "");
    }

    /** In lower case, if it is all in capitals. */
    private static String withoutCapitals(String text) {
        return text.equals(text.toUpperCase(Locale.ROOT)) ? text.toLowerCase(Locale.ROOT) : text;
    }

    String valueIn(List<String> row) {
        return index < row.size() ? row.get(index) : "";
    }

    /** A sheet has no quotes round colours and paths, and with semicolons or tabs it may have decimal commas. */
    String spelt(List<String> row, TableLayout layout, char separator, Location place) {
        String value = valueIn(row);
        if (value.replace("||", "").matches(".*([|{}]|//|/\\*).*") || value.matches(DATE)) {
            throw new InputException("wrong-cell", place,
                    "'" + value + "' is no value; if the spreadsheet made a date of a range, write it as 1..3");
        }
        String lowerCase = value.toLowerCase(Locale.ROOT);
        Optional<TableLayout.Column> column = layout.column(name);
        if (value.matches(EMPTY) && column.isPresent()) {
            return column.get().words().contains(lowerCase) ? lowerCase : "";
        }
        if (value.matches("(?i)[^\"]*\\.(obj|glb|gltf)")) {
            return '"' + value + '"';
        }
        if (value.matches("TRUE|FALSE")) {
            return lowerCase;
        }
        String plain = separator == ',' ? value : value.replaceAll("(?<=\\d),(?=\\d)", ".");
        if (!unit.isEmpty() && plain.matches(NUMBER + "( ?\\.\\. ?" + NUMBER + ")?")) {
            return plain.replaceAll(NUMBER, "$0 " + unit + " ");
        }
        return COLOUR.matcher(plain).replaceAll("\"$0\"");
    }
}
