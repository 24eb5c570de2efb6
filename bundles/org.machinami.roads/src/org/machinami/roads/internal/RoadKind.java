package org.machinami.roads.internal;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

import org.machinami.geodata.Cause;
import org.machinami.geodata.MappedRoads;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Omissions.Features;
import org.machinami.geodata.Tags;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;

/** What a piece of a mapped road is. Of two that cross, the higher layer lies above. */
record RoadKind(RoadClass roadClass, double width, Structure structure, int layer) {
    /** Metres, with the pavements, which OpenStreetMap's widths leave out. */
    private static final double ACCESS_WIDTH = 6;
    private static final double DISTRICT_WIDTH = 9;
    private static final double ARTERIAL_WIDTH = 11;
    /** One side of a dual carriageway is a road of its own here. */
    private static final double ONE_WAY_WIDTH = 8;
    private static final double NARROWEST = 2;
    private static final double WIDEST = 100;
    /** Values of {@code tunnel} for a road that stays on the ground. */
    private static final Set<String> ON_THE_GROUND = Set.of("building_passage", "culvert");

    /** @param omissions is told of the values that cannot be used */
    static RoadKind of(MappedRoads.Way way, Omissions omissions) {
        Map<String, String> tags = way.tags();
        Structure structure = structure(tags);
        String widthKey = tags.containsKey("highway") ? "machinami:width" : "width";
        double width = Tags.length(tags.getOrDefault(widthKey, "")).orElse(0);
        if (width < NARROWEST || width > WIDEST) {
            width = usualWidth(way);
            reject(tags, widthKey, omissions);
        }
        OptionalDouble layer = Tags.number(tags.getOrDefault("layer", ""));
        if (layer.isEmpty()) {
            reject(tags, "layer", omissions);
        }
        int usualLayer = switch (structure) {
            case GROUND -> 0;
            case BRIDGE -> 1;
            case TUNNEL -> -1;
        };
        return new RoadKind(way.roadClass(), width, structure, (int) layer.orElse(usualLayer));
    }

    private static void reject(Map<String, String> tags, String key, Omissions omissions) {
        Tags.first(tags, key).ifPresent(tag -> omissions.add(Features.TAGS, Cause.NOT_USED).like(tag.toString()));
    }

    private static Structure structure(Map<String, String> tags) {
        for (Structure structure : List.of(Structure.BRIDGE, Structure.TUNNEL)) {
            String key = structure.getLiteral();
            boolean isTagged = Tags.affirms(tags, key) && !ON_THE_GROUND.contains(tags.getOrDefault(key, ""));
            if (isTagged || key.equalsIgnoreCase(tags.getOrDefault("structure", ""))) {
                return structure;
            }
        }
        return Structure.GROUND;
    }

    private static double usualWidth(MappedRoads.Way way) {
        return switch (way.roadClass()) {
            case ACCESS -> ACCESS_WIDTH;
            case DISTRICT -> isOneWay(way.tags()) ? ONE_WAY_WIDTH : DISTRICT_WIDTH;
            case ARTERIAL -> isOneWay(way.tags()) ? ONE_WAY_WIDTH : ARTERIAL_WIDTH;
        };
    }

    /** What a road says of itself counts for more than what is usual for its kind. */
    private static boolean isOneWay(Map<String, String> tags) {
        String stated = tags.getOrDefault("oneway", "");
        if (stated.matches("(?i)yes|true|-?1(\\.0)?|reverse")) {
            return true;
        }
        boolean isUsual = tags.getOrDefault("junction", "").matches("roundabout|circular")
                || tags.getOrDefault("highway", "").matches("motorway|.*_link");
        return isUsual && (stated.isEmpty() || Tags.affirms(tags, "oneway"));
    }

    RoadKind asBridge() {
        return new RoadKind(roadClass, width, Structure.BRIDGE, layer);
    }
}
