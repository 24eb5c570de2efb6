package org.machinami.geodata;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

import org.machinami.model.city.RoadClass;

/** Translates between road classes and the values of OpenStreetMap's {@code highway} tag. */
public final class Highways {
    private static final Pattern NOT_FOR_CARS = Pattern.compile("(?i)service|track(_grade\\d)?|pedestrian|footway|path"
            + "|steps|cycleway|bridleway|busway|bus_guideway|bus_stop|corridor|platform|elevator|raceway|escape"
            + "|construction|proposed|abandoned|disused|rest_area|services|via_ferrata|emergency_bay");

    private Highways() {
    }

    public static String of(RoadClass roadClass) {
        return switch (roadClass) {
            case ARTERIAL -> "primary";
            case DISTRICT -> "tertiary";
            case ACCESS -> "residential";
        };
    }

    /** Whether it is a value of OpenStreetMap for what cars do not use in general. */
    public static boolean isNotForCars(String name) {
        return NOT_FOR_CARS.matcher(name).matches();
    }

    /** Of a tag's value or a class's name. Empty for what cars do not use in general, such as service roads. */
    public static Optional<RoadClass> classOf(String name) {
        return switch (name.toLowerCase(Locale.ROOT).replaceFirst("_link$", "")) {
            case "arterial", "motorway", "trunk", "primary" -> Optional.of(RoadClass.ARTERIAL);
            case "district", "secondary", "tertiary" -> Optional.of(RoadClass.DISTRICT);
            case "access", "unclassified", "residential", "living_street", "road" -> Optional.of(RoadClass.ACCESS);
            default -> Optional.empty();
        };
    }
}
