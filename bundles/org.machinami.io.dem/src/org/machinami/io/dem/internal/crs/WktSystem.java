package org.machinami.io.dem.internal.crs;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A system in well-known text: version 1 as the OGC, GDAL or Esri write it, or version 2. What the text spells out
 * counts for more than its EPSG code, which is often left as it was when a unit or a parameter is changed.
 */
record WktSystem(List<Wkt> roots) implements StatedSystem {
    private static final String[] PROJECTED = {"PROJCS", "PROJCRS", "PROJECTEDCRS"};
    private static final String[] GEOGRAPHIC = {"GEOGCS", "GEOGCRS", "GEOGRAPHICCRS", "GEODCRS", "GEODETICCRS",
        "BASEGEOGCRS", "BASEGEODCRS"};
    private static final String[] VERTICAL = {"VERT_CS", "VERTCS", "VERTCRS", "VERTICALCRS"};
    private static final String[] LOCAL = {"LOCAL_CS", "ENGCRS", "ENGINEERINGCRS"};
    /** PROJ's names, by the simplified names in the dialects. */
    private static final Map<String, String> PARAMETERS = Map.of(
            "falseeasting|eastingat.*", "x_0",
            "falsenorthing|northingat.*", "y_0",
            "centralmeridian|longitudeof(center|origin|naturalorigin|falseorigin|projectioncentre)", "lon_0",
            "latitudeof(center|origin|naturalorigin|falseorigin|projectioncentre)|centralparallel", "lat_0",
            "scalefactor.*|ellipsoidscalingfactor", "k",
            "(pseudo)?standardparallel1|latitudeof(1st|pseudo)?standardparallel", "lat_1",
            "standardparallel2|latitudeof2ndstandardparallel", "lat_2",
            "azimuth.*|colatitudeofconeaxis", "alpha",
            "rectifiedgridangle|anglefromrectifiedtoskewgrid|xyplanerotation", "gamma",
            "height|projectionplaneoriginheight", "h_0");
    private static final String UNUSED_PARAMETERS = "auxiliaryspheretype|[xy]scale|verticalshift|direction";
    private static final double DEGREE = Math.toRadians(1);

    static Optional<StatedSystem> parse(String text) {
        List<Wkt> roots = Wkt.parse(text);
        return roots.isEmpty() ? Optional.empty() : Optional.of(new WktSystem(roots));
    }

    private Optional<Wkt> first(String... keywords) {
        return roots.stream().flatMap(Wkt::tree).filter(node -> node.is(keywords)).findFirst();
    }

    @Override
    public Optional<ReferenceSystem> horizontal() {
        Optional<Wkt> node = first(PROJECTED).or(() -> first(GEOGRAPHIC));
        if (node.isEmpty()) {
            if (first(LOCAL).filter(local -> local.unit().orElse(1.0) == 1).isPresent()) {
                return Optional.empty();
            }
            throw new UnknownSystemException("kind of system, " + roots.get(0).keyword() + ",");
        }
        Optional<ReferenceSystem> listed = Epsg.system(node.get().epsgCode());
        try {
            ReferenceSystem spelt = spelt(node.get());
            return Optional.of(listed.filter(spelt::isLike).map(same -> new ReferenceSystem(same.code(), spelt.datum(),
                    same.projection(), same.unit())).orElse(spelt));
        } catch (UnknownSystemException e) {
            return Optional.of(listed.orElseThrow(() -> e));
        }
    }

    private ReferenceSystem spelt(Wkt system) {
        if (system.is(GEOGRAPHIC)) {
            if (system.child("DERIVINGCONVERSION", "EXTENSION").isPresent() && system.epsgCode() == 0) {
                throw new UnknownSystemException("kind of geographic system");
            }
            return ReferenceSystem.spelt(datum(system), null, degreesIn(system.unit().orElse(DEGREE)));
        }
        Wkt base = system.child(GEOGRAPHIC).orElseThrow(() -> new UnknownSystemException("datum"));
        // Version 1 has no name for the Mercator of web maps, and would put it 20 km off.
        if (Wkt.simplified(system.name()).matches(".*(pseudomercator|webmercator|googlemaps).*")) {
            return ReferenceSystem.listed(Epsg.WEB_MERCATOR);
        }
        double unit = system.unit().orElse(1.0);
        return ReferenceSystem.spelt(datum(base), projection(system, unit, base.unit().orElse(DEGREE)), unit);
    }

    /** Files round the radians in a degree or a grad. */
    private static double degreesIn(double radians) {
        double degrees = radians / DEGREE;
        double rounded = Math.rint(degrees * 10) / 10;
        return Math.abs(degrees / rounded - 1) < 1e-5 ? rounded : degrees;
    }

    private Datum datum(Wkt geographic) {
        Optional<Wkt> node = geographic.child("DATUM", "ENSEMBLE", "GEODETICDATUM", "TRF");
        Optional<Datum> listed = Epsg.system(geographic.epsgCode()).map(ReferenceSystem::datum)
                .or(() -> node.flatMap(datum -> Epsg.datum(datum.epsgCode())));
        return listed.orElseGet(() -> unlisted(geographic, node.orElseThrow(() -> new UnknownSystemException("datum"))))
                .withStatedShift(statedShift());
    }

    private static Datum unlisted(Wkt geographic, Wkt datum) {
        Wkt shape = datum.child("SPHEROID", "ELLIPSOID").orElseThrow(() -> new UnknownSystemException("ellipsoid"));
        Ellipsoid ellipsoid = Ellipsoid.of(shape.number(1) * shape.unit().orElse(1.0), shape.number(2));
        // In version 1 it is in degrees, whatever the system's unit.
        double meridian = geographic.child("PRIMEM", "PRIMEMERIDIAN")
                .map(node -> node.number(1) * degreesIn(node.unit().orElse(DEGREE))).orElse(0.0);
        return Datum.identified(List.of(datum.name(), geographic.name()), ellipsoid, meridian);
    }

    private double[] statedShift() {
        Optional<Wkt> bound = first("ABRIDGEDTRANSFORMATION");
        if (bound.isEmpty()) {
            return first("TOWGS84").stream().flatMap(node -> node.values().stream()).mapToDouble(Wkt::number).toArray();
        }
        double[] terms = bound.get().children("PARAMETER").mapToDouble(node -> node.number(1)).toArray();
        if (terms.length == 7) {
            boolean turnsFrame = bound.get().child("METHOD").filter(node -> node.name().contains("Frame")).isPresent();
            for (int rotation = 3; turnsFrame && rotation < 6; rotation++) {
                terms[rotation] = -terms[rotation];
            }
            // The scale is a factor here, and parts per million in PROJ.
            terms[6] = (terms[6] - 1) * 1e6;
        }
        return terms;
    }

    private static MapProjection projection(Wkt system, double lengthUnit, double angleUnit) {
        Wkt conversion = system.child("CONVERSION").orElse(system);
        String name = conversion.child("PROJECTION", "METHOD").map(Wkt::name).orElse("");
        Supplier<UnknownSystemException> unknown = () -> new UnknownSystemException("projection '" + name + "'");
        ProjectionMethod method = ProjectionMethod.named(name).orElseThrow(unknown);
        Map<String, Double> parameters = new TreeMap<>();
        for (Wkt parameter : conversion.children("PARAMETER").toList()) {
            String key = Wkt.simplified(parameter.name());
            if (!key.matches(UNUSED_PARAMETERS)) {
                String term = PARAMETERS.entrySet().stream().filter(each -> key.matches(each.getKey()))
                        .map(Map.Entry::getValue).findFirst()
                        .orElseThrow(() -> new UnknownSystemException("parameter '" + parameter.name() + "'"));
                double factor = switch (term) {
                    case "x_0", "y_0", "h_0" -> parameter.unit().orElse(lengthUnit);
                    case "k" -> parameter.unit().orElse(1.0);
                    default -> degreesIn(parameter.unit().orElse(angleUnit));
                };
                parameters.put(term, parameter.number(1) * factor);
            }
        }
        List<String> directions = system.children("AXIS").map(axis -> Wkt.simplified(axis.value(1))).toList();
        boolean countsSouth = directions.equals(List.of("south", "west"));
        if (method == ProjectionMethod.KROVAK) {
            // Esri has no axes, and writes the grid that counts east and north as a turn of the other.
            Double turn = parameters.remove("gamma");
            countsSouth = turn == null ? countsSouth : turn == 0;
        }
        return method.with(parameters, countsSouth ? MapProjection.SOUTH_WEST : MapProjection.EAST_NORTH)
                .orElseThrow(unknown);
    }

    @Override
    public Optional<VerticalSystem> vertical() {
        return first(VERTICAL).map(node -> {
            boolean isDepth = node.children("AXIS").anyMatch(axis -> axis.value(1).equalsIgnoreCase("down"))
                    || node.children("PARAMETER")
                            .anyMatch(each -> each.name().equalsIgnoreCase("direction") && each.number(1) < 0);
            double unit = node.unit().or(() -> Epsg.vertical(node.epsgCode()).map(known -> Math.abs(known.unit())))
                    .filter(metres -> metres > 0).orElseThrow(() -> new UnknownSystemException("unit of height"));
            return new VerticalSystem(0, isDepth ? -unit : unit);
        }).or(this::thirdAxis);
    }

    /** A system of three dimensions has its heights on an axis of its own. */
    private Optional<VerticalSystem> thirdAxis() {
        return roots.stream().flatMap(Wkt::tree)
                .filter(node -> node.is("LINUNIT") || node.is("AXIS") && node.value(1).equalsIgnoreCase("up"))
                .flatMap(node -> node.is("LINUNIT") ? Stream.of(node.number(1)) : node.unit().stream())
                .filter(unit -> unit > 0).findFirst().map(unit -> new VerticalSystem(0, unit));
    }
}
