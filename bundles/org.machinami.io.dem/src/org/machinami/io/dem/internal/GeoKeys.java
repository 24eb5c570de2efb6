package org.machinami.io.dem.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.machinami.io.dem.internal.crs.Datum;
import org.machinami.io.dem.internal.crs.Ellipsoid;
import org.machinami.io.dem.internal.crs.Epsg;
import org.machinami.io.dem.internal.crs.MapProjection;
import org.machinami.io.dem.internal.crs.ProjectionMethod;
import org.machinami.io.dem.internal.crs.ReferenceSystem;
import org.machinami.io.dem.internal.crs.StatedSystem;
import org.machinami.io.dem.internal.crs.UnknownSystemException;
import org.machinami.io.dem.internal.crs.VerticalSystem;

/** The coordinate system and the unit of height that a GeoTIFF's keys state. */
final class GeoKeys implements StatedSystem {
    private static final int DIRECTORY = 34735;
    private static final int DOUBLES = 34736;
    private static final int TEXTS = 34737;
    private static final int USER_DEFINED = 32767;
    private static final int MODEL_TYPE = 1024;
    private static final int PROJECTED_MODEL = 1;
    private static final int GEOGRAPHIC_MODEL = 2;
    private static final int RASTER_TYPE = 1025;
    private static final int PIXEL_IS_POINT = 2;
    private static final int GEOGRAPHIC = 2048;
    private static final int GEOGRAPHIC_CITATION = 2049;
    private static final int DATUM = 2050;
    private static final int MERIDIAN = 2051;
    private static final int ANGULAR_UNIT = 2054;
    private static final int ELLIPSOID = 2056;
    private static final int SEMI_MAJOR = 2057;
    private static final int SEMI_MINOR = 2058;
    private static final int INVERSE_FLATTENING = 2059;
    private static final int MERIDIAN_LONGITUDE = 2061;
    private static final int TO_WGS84 = 2062;
    private static final int PROJECTED = 3072;
    private static final int PROJECTION = 3074;
    private static final int METHOD = 3075;
    private static final int LINEAR_UNIT = 3076;
    private static final int LINEAR_UNIT_SIZE = 3077;
    private static final int FIRST_PARAMETER = 3078;
    private static final int VERTICAL = 4096;
    private static final int VERTICAL_DATUM = 4098;
    private static final int VERTICAL_UNIT = 4099;
    /** PROJ's name for each key from the first parameter on; natural, false and central origins are all the origin. */
    private static final List<String> PARAMETERS = List.of("lat_1", "lat_2", "lon_0", "lat_0", "x_0", "y_0", "lon_0",
            "lat_0", "x_0", "y_0", "lon_0", "lat_0", "x_0", "y_0", "k", "k", "alpha", "lon_0", "gamma");
    private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]*)");
    private static final Pattern DATUM_NAME = Pattern.compile("(?:^|GCS Name = |Datum = )([^|=]*)(?:\\||$)");

    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Integer, String> texts = new TreeMap<>();

    GeoKeys(TiffFile tiff) throws IOException {
        double[] directory = tiff.numbers(DIRECTORY);
        double[] doubles = tiff.numbers(DOUBLES);
        String letters = tiff.text(TEXTS);
        // After a header, each key is its id, the tag that holds its values, their count, and the value or its index.
        for (int i = 4; i + 3 < directory.length; i += 4) {
            int key = (int) directory[i];
            int tag = (int) directory[i + 1];
            int start = (int) directory[i + 3];
            int end = (int) (start + directory[i + 2]);
            boolean isRange = start >= 0 && start < end;
            if (tag == 0) {
                numbers.put(key, new double[] {start});
            } else if (tag == DOUBLES && isRange && end <= doubles.length) {
                numbers.put(key, Arrays.copyOfRange(doubles, start, end));
            } else if (tag == TEXTS && isRange && start < letters.length()) {
                texts.put(key, letters.substring(start, Math.min(end, letters.length())));
            }
        }
    }

    private Optional<Double> number(int key) {
        double[] values = numbers.get(key);
        return values == null ? Optional.empty() : Optional.of(values[0]);
    }

    /** 0 if the key is absent or user-defined. */
    private int code(int key) {
        int code = number(key).orElse(0.0).intValue();
        return code == USER_DEFINED ? 0 : code;
    }

    boolean isPixelPoint() {
        return code(RASTER_TYPE) == PIXEL_IS_POINT;
    }

    /** Only then do GDAL and the standard agree that the third scale of a pixel is that of its heights. */
    boolean hasVerticalSystem() {
        return Stream.of(VERTICAL, VERTICAL_DATUM, VERTICAL_UNIT).anyMatch(numbers::containsKey);
    }

    @Override
    public Optional<VerticalSystem> vertical() {
        Optional<VerticalSystem> listed = Epsg.vertical(code(VERTICAL));
        if (code(VERTICAL_UNIT) != 0) {
            double direction = listed.map(VerticalSystem::unit).orElse(1.0);
            return Optional.of(new VerticalSystem(code(VERTICAL), Math.copySign(unit(VERTICAL_UNIT), direction)));
        }
        // The first GeoTIFF standard has codes of its own here, all in metres.
        return code(VERTICAL) != 0 ? Optional.of(listed.orElse(new VerticalSystem(code(VERTICAL), 1)))
                : esriText().flatMap(StatedSystem::vertical).or(() -> Epsg.vertical(code(PROJECTED)));
    }

    private double unit(int key) {
        return Epsg.unit(code(key)).orElseThrow(() -> new UnknownSystemException("unit EPSG:" + code(key)));
    }

    /** Esri's programs, and GDAL for what the keys cannot say, put well-known text into a citation. */
    private Optional<StatedSystem> esriText() {
        return texts.values().stream().flatMap(text -> ESRI_TEXT.matcher(text).results())
                .map(match -> StatedSystem.parse(match.group(1))).findFirst();
    }

    @Override
    public Optional<ReferenceSystem> horizontal() {
        if (code(PROJECTED) != 0 && (esriText().isEmpty() || Epsg.system(code(PROJECTED)).isPresent())) {
            return Optional.of(amended(ReferenceSystem.listed(code(PROJECTED))));
        }
        if (code(MODEL_TYPE) != GEOGRAPHIC_MODEL && esriText().isPresent()) {
            return esriText().flatMap(StatedSystem::horizontal);
        }
        if (code(METHOD) != 0 || code(PROJECTION) != 0) {
            double unit = linearUnit().orElse(1.0);
            return Optional.of(ReferenceSystem.spelt(datum(), projection(unit), unit));
        }
        if (code(MODEL_TYPE) == PROJECTED_MODEL && code(GEOGRAPHIC) != 0) {
            throw new UnknownSystemException("projection");
        }
        boolean isGeographic = code(MODEL_TYPE) == GEOGRAPHIC_MODEL
                || !numbers.containsKey(MODEL_TYPE) && code(GEOGRAPHIC) != 0;
        if (!isGeographic) {
            return Optional.empty();
        }
        return Optional.of(Epsg.system(code(GEOGRAPHIC))
                .orElseGet(() -> ReferenceSystem.spelt(datum(), null, degreesInUnit())));
    }

    /** The keys beside a system's code may give it another unit or datum. */
    private ReferenceSystem amended(ReferenceSystem listed) {
        if (listed.projection() == null) {
            return listed;
        }
        Datum datum = Epsg.system(code(GEOGRAPHIC)).map(ReferenceSystem::datum).orElse(listed.datum());
        double unit = linearUnit().orElse(listed.unit());
        boolean isSame = datum.code() == listed.datum().code() && listed.hasUnit(unit);
        return isSame ? listed : ReferenceSystem.spelt(datum, listed.projection(), unit);
    }

    private Optional<Double> linearUnit() {
        return code(LINEAR_UNIT) != 0 ? Optional.of(unit(LINEAR_UNIT)) : number(LINEAR_UNIT_SIZE);
    }

    private double degreesInUnit() {
        return Epsg.unit(code(ANGULAR_UNIT)).orElse(1.0);
    }

    private Datum datum() {
        return Epsg.system(code(GEOGRAPHIC)).map(ReferenceSystem::datum).or(() -> Epsg.datum(code(DATUM)))
                .orElseGet(this::unlistedDatum).withStatedShift(numbers.getOrDefault(TO_WGS84, new double[0]));
    }

    private Datum unlistedDatum() {
        List<String> names = DATUM_NAME.matcher(texts.getOrDefault(GEOGRAPHIC_CITATION, "")).results()
                .map(match -> match.group(1)).toList();
        double meridian = Epsg.meridian(code(MERIDIAN))
                .or(() -> number(MERIDIAN_LONGITUDE).map(longitude -> longitude * degreesInUnit())).orElse(0.0);
        return Datum.identified(names, ellipsoid(), meridian);
    }

    private Ellipsoid ellipsoid() {
        Optional<Double> major = number(SEMI_MAJOR);
        if (major.isPresent()) {
            return number(SEMI_MINOR).map(minor -> new Ellipsoid(major.get(), minor))
                    .orElse(Ellipsoid.of(major.get(), number(INVERSE_FLATTENING).orElse(0.0)));
        }
        if (code(ELLIPSOID) == 0 && code(GEOGRAPHIC) != 0) {
            throw new UnknownSystemException("coordinate system EPSG:" + code(GEOGRAPHIC));
        }
        return Epsg.ellipsoid(code(ELLIPSOID)).orElse(Ellipsoid.WGS84);
    }

    private MapProjection projection(double unit) {
        if (code(METHOD) == 0) {
            return Epsg.projection(code(PROJECTION))
                    .orElseThrow(() -> new UnknownSystemException("projection EPSG:" + code(PROJECTION)));
        }
        Map<String, Double> parameters = new TreeMap<>();
        for (int i = 0; i < PARAMETERS.size(); i++) {
            String name = PARAMETERS.get(i);
            double factor = name.matches("[xy]_0") ? unit : 1;
            number(FIRST_PARAMETER + i).ifPresent(value -> parameters.put(name, value * factor));
        }
        return ProjectionMethod.inGeoTiff(code(METHOD)).flatMap(method -> method.with(parameters))
                .orElseThrow(() -> new UnknownSystemException("projection method " + code(METHOD)));
    }
}
