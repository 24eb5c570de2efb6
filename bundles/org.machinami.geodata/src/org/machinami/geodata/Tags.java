package org.machinami.geodata;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.model.city.City;

/** Reads the properties of a map's features, as OpenStreetMap has them and as the tools in between rewrite them. */
public final class Tags {
    public static final List<String> HEIGHT_KEYS = List.of("height", "building:height", "est_height");
    /** A shapefile cuts a name to ten letters. */
    public static final List<String> FLOOR_KEYS = List.of("building:levels", "floors", "building_levels", "building_l",
            "levels", "num_floors");

    /** How Python, R, databases and spreadsheets save an empty cell as text. */
    private static final Pattern EMPTY = Pattern.compile("(?i)|nan|nat|none|null|na|#?n/a|<na>|<null>|\\\\n");
    /** Tools that merge ways list their values: as Python, JSON, R, PostgreSQL or GDAL print a list. */
    private static final Pattern LIST = Pattern.compile("(?s)\\[(.*)]|c\\((.*)\\)|\\{(.*)}|\\(\\d+:(.*)\\)");
    private static final Pattern PACKED = Pattern.compile("\"([^\"]*)\"=>\"([^\"]*)\"");
    private static final Set<String> CLASS_KEYS = Set.of("highway", "fclass", "class");
    /** Values of these may be lists with semicolons, as OpenStreetMap writes them. */
    private static final Set<String> LISTING_KEYS = Set.of("highway", "building", "height", "building:levels", "layer");
    private static final Pattern NO = Pattern.compile("(?i)no|false|f|n|0(\\.0)?");
    private static final String NUMBER = "(\\d{1,5}(?:[.,]\\d{1,20})?|\\.\\d{1,20})";
    private static final Pattern METRES = Pattern.compile("(?i)" + NUMBER + " ?(?:m|met(?:er|re)s?)?");
    private static final Pattern FEET = Pattern
            .compile("(?i)" + NUMBER + " ?(?:['\u2019\u2032]|ft\\.?|feet|foot) ?(?:" + NUMBER
            + " ?(?:[\"\u201D\u2033]|''|in)?)?");
    private static final double FOOT = 0.3048;
    private static final double INCHES_IN_FOOT = 12;
    private static final String OSM_CREDIT = "© OpenStreetMap contributors";

    private Tags() {
    }

    /** With keys in lower case, one value for each, and without those that are empty. */
    public static Map<String, String> cleaned(Map<String, String> given) {
        Map<String, String> all = new TreeMap<>(given);
        // GDAL packs the tags that have no column of their own into one.
        Map<String, String> packed = new TreeMap<>();
        PACKED.matcher(given.getOrDefault("other_tags", "")).results()
                .forEach(tag -> packed.putIfAbsent(tag.group(1), tag.group(2)));
        Map<String, String> tags = new HashMap<>();
        for (Map<String, String> source : List.of(all, packed)) {
            source.forEach((key, text) -> {
                String name = key.strip().toLowerCase(Locale.ROOT);
                valueOf(name, text.strip()).ifPresent(value -> tags.putIfAbsent(name, value));
            });
        }
        return Map.copyOf(tags);
    }

    /** Of several, the first; but of several classes, the first that cars may use. */
    private static Optional<String> valueOf(String key, String text) {
        List<String> values = split(key, text).stream().filter(value -> !EMPTY.matcher(value).matches()).toList();
        return values.stream().filter(value -> CLASS_KEYS.contains(key) && Highways.classOf(value).isPresent())
                .findFirst().or(() -> values.stream().findFirst());
    }

    private static List<String> split(String key, String text) {
        Matcher list = LIST.matcher(text);
        if (list.matches()) {
            String items = IntStream.rangeClosed(1, list.groupCount()).filter(group -> list.start(group) >= 0)
                    .mapToObj(list::group).findFirst().orElseThrow();
            return Arrays.stream(items.split(",")).map(item -> item.strip().replaceAll("^u?['\"]|['\"]$", "")).toList();
        }
        return LISTING_KEYS.contains(key) ? Arrays.stream(text.split(";")).map(String::strip).toList() : List.of(text);
    }

    /** The key and value of the first of some keys that a feature has. */
    public static Optional<Map.Entry<String, String>> first(Map<String, String> tags, String... keys) {
        return first(tags, List.of(keys));
    }

    public static Optional<Map.Entry<String, String>> first(Map<String, String> tags, List<String> keys) {
        return keys.stream().filter(tags::containsKey).findFirst()
                .map(key -> Map.entry(key, tags.getOrDefault(key, "")));
    }

    /** Whether it has the key, with any value but a no. */
    public static boolean affirms(Map<String, String> tags, String key) {
        return !NO.matcher(tags.getOrDefault(key, "no")).matches();
    }

    /** Metres, from such texts as {@code 30}, {@code 30,5 m}, {@code 98 ft} and {@code 98'5"}. */
    public static OptionalDouble length(String text) {
        Matcher metres = METRES.matcher(text);
        if (metres.matches()) {
            return OptionalDouble.of(decimal(metres.group(1)));
        }
        Matcher feet = FEET.matcher(text);
        if (!feet.matches()) {
            return OptionalDouble.empty();
        }
        double inches = feet.group(2) == null ? 0 : decimal(feet.group(2));
        return OptionalDouble.of((decimal(feet.group(1)) + inches / INCHES_IN_FOOT) * FOOT);
    }

    public static OptionalDouble number(String text) {
        return text.matches("[-+]?" + NUMBER) ? OptionalDouble.of(decimal(text)) : OptionalDouble.empty();
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    /** Adds OpenStreetMap's credit to a city's, once, if any of some features is tagged as that map tags them. */
    public static void credit(City city, Stream<Map<String, String>> features) {
        boolean isFromOsm = features.anyMatch(tags -> !tags.containsKey("machinami:id")
                && Stream.of("highway", "building", "osm_id", "osm_way_id", "osmid").anyMatch(tags::containsKey));
        String credit = city.getTerrain().getCredit();
        if (isFromOsm && (credit == null || !credit.contains(OSM_CREDIT))) {
            city.getTerrain().setCredit(credit == null ? OSM_CREDIT : credit + "; " + OSM_CREDIT);
        }
    }
}
