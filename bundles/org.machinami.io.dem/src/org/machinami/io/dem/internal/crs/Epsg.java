package org.machinami.io.dem.internal.crs;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Looks up the EPSG dataset, as {@code releng/epsg.py} has written it to {@code epsg.tsv}. */
public final class Epsg {
    public static final int WGS84 = 4326;
    public static final int WEB_MERCATOR = 3857;
    /** Searched as text, because a run asks for a few of its ten thousand lines. */
    private static final String LINES = resource(Epsg.class, "epsg.tsv");

    private Epsg() {
    }

    static String resource(Class<?> owner, String name) {
        try (InputStream in = owner.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The fields of a line after its kind; the first is its code. */
    private record Line(List<String> fields) {
        int code(int field) {
            return Integer.parseInt(fields.get(field));
        }

        double number(int field) {
            return Double.parseDouble(fields.get(field));
        }
    }

    /** The lines that hold a text, which may start with their line break. */
    private static Stream<Line> containing(String text) {
        return IntStream.iterate(LINES.indexOf(text), at -> at >= 0, at -> LINES.indexOf(text, at + 1))
                .mapToObj(at -> {
                    int afterKind = LINES.indexOf('\t', LINES.lastIndexOf('\n', at)) + 1;
                    return new Line(List.of(LINES.substring(afterKind, LINES.indexOf('\n', afterKind)).split("\t")));
                });
    }

    private static Stream<Line> all(String kind) {
        return containing("\n" + kind + "\t");
    }

    private static Stream<Line> all(String kind, int code) {
        return containing("\n" + kind + "\t" + code + "\t");
    }

    private static Optional<Line> line(String kind, int code) {
        return all(kind, code).findFirst();
    }

    /** Metres or degrees in one. */
    public static Optional<Double> unit(int code) {
        return line("unit", code).map(line -> line.number(1));
    }

    public static Optional<Ellipsoid> ellipsoid(int code) {
        return line("ellipsoid", code).map(line -> new Ellipsoid(line.number(1), line.number(2)));
    }

    /** Degrees east of Greenwich. */
    public static Optional<Double> meridian(int code) {
        return line("meridian", code).map(line -> line.number(1));
    }

    public static Optional<Datum> datum(int code) {
        return line("datum", code).map(Epsg::datum);
    }

    private static Datum datum(Line line) {
        List<Datum.Shift> shifts = all("shift", line.code(0)).map(shift -> new Datum.Shift(shift.number(1),
                shift.number(2), shift.number(3), shift.number(4), shift.fields().get(5))).toList();
        return new Datum(line.code(0), ellipsoid(line.code(1)).orElseThrow(), meridian(line.code(2)).orElseThrow(),
                shifts);
    }

    /** By the name of a datum or of its geographic system, as EPSG or Esri spell it. */
    static Stream<Datum> datumsNamed(String name) {
        String simplified = name.toLowerCase(Locale.ROOT).replaceAll("^gcs_|^d_|[^a-z0-9+]", "");
        return containing("|" + simplified + "|").map(Epsg::datum);
    }

    public static Optional<MapProjection> projection(int code) {
        return line("projection", code).flatMap(line -> MapProjection.parse(line.fields().get(1)));
    }

    /** Of a compound system, its horizontal part. Empty also if its projection cannot be worked out. */
    public static Optional<ReferenceSystem> system(int code) {
        return line("projected", code).flatMap(Epsg::projected)
                .or(() -> line("geographic", code).map(Epsg::geographic))
                .or(() -> line("compound", code).flatMap(line -> system(line.code(1))));
    }

    private static ReferenceSystem geographic(Line line) {
        return new ReferenceSystem(line.code(0), datum(line.code(1)).orElseThrow(), null, line.number(2));
    }

    private static Optional<ReferenceSystem> projected(Line line) {
        return system(line.code(1)).flatMap(base -> projection(line.code(2))
                .map(projection -> new ReferenceSystem(line.code(0), base.datum(), projection, line.number(3))));
    }

    /** The listed systems on a datum, the usual ones first. */
    static Stream<ReferenceSystem> systemsOn(Datum datum, boolean projected) {
        List<Line> bases = all("geographic").filter(line -> line.code(1) == datum.code()).toList();
        if (!projected) {
            return bases.stream().map(Epsg::geographic);
        }
        Set<Integer> baseCodes = bases.stream().map(line -> line.code(0)).collect(Collectors.toSet());
        return all("projected").filter(line -> baseCodes.contains(line.code(1)))
                .flatMap(line -> projection(line.code(2)).stream()
                        .map(projection -> new ReferenceSystem(line.code(0), datum, projection, line.number(3))));
    }

    /** Of a compound system, its vertical part. */
    public static Optional<VerticalSystem> vertical(int code) {
        return line("vertical", code).map(line -> new VerticalSystem(code, line.number(1)))
                .or(() -> line("compound", code).flatMap(line -> vertical(line.code(2))));
    }
}
