package org.machinami.registry;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.machinami.model.Attachments;
import org.machinami.model.city.CityPackage.Literals;

/**
 * What a stage can say that it reads or writes, beside attachments. Between them they have all that stages give a
 * city, but for its origins.
 */
public enum CityPart {
    TERRAIN(Literals.CITY__GEOREFERENCE, Literals.CITY__TERRAIN, Literals.CITY__CENTRES, Literals.CITY__ZONES,
            Literals.CITY__PAINTINGS),
    ROADS(Literals.CITY__LAST_YEAR, Literals.CITY__NODES, Literals.CITY__LINKS),
    BLOCKS(Literals.CITY__BLOCKS),
    SECTIONS(Literals.CITY__SECTIONS, Literals.LINK__SECTION),
    DRIVING(Literals.CITY__DRIVE_ON_LEFT, Literals.CITY__SIGNAL_PRIORITY),
    PLANS(Literals.BLOCK__PLANS),
    BUILDINGS(Literals.CITY__LOTS, Literals.CITY__FIGURES, Literals.CITY__BUILDINGS),
    DEMAND(Literals.CITY__DEMAND, Literals.LINK__RANK, Literals.BUILDING__RANK);

    private final List<EStructuralFeature> features;

    CityPart(EStructuralFeature... features) {
        this.features = List.of(features);
    }

    /** Its name in plugin.xml. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<CityPart> named(String id) {
        return Arrays.stream(values()).filter(part -> part.id().equals(id)).findFirst();
    }

    static boolean isName(String name) {
        return named(name).isPresent() || Attachments.isName(name);
    }

    /** Of the city itself, or of all its elements of one class. */
    public List<EStructuralFeature> features() {
        return features;
    }

    /** The parts whose elements hold some of this one. */
    public List<CityPart> carriers() {
        return switch (this) {
            case SECTIONS -> List.of(ROADS);
            case PLANS -> List.of(BLOCKS);
            case DEMAND -> List.of(ROADS, BUILDINGS);
            default -> List.of();
        };
    }
}
