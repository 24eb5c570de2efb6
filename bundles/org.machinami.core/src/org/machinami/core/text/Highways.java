package org.machinami.core.text;

import java.util.Locale;
import java.util.Optional;

import org.machinami.model.city.RoadClass;

/** Translates between road classes and the values of OpenStreetMap's {@code highway} tag. */
public final class Highways {
    private Highways() {
    }

    public static String of(RoadClass roadClass) {
        return switch (roadClass) {
            case ARTERIAL -> "primary";
            case DISTRICT -> "tertiary";
            case ACCESS -> "residential";
        };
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
