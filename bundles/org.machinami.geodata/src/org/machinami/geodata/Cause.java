package org.machinami.geodata;

import java.util.Locale;

/** Why a feature of a map does not reach the city. The report names each in lower case, with hyphens. */
public enum Cause {
    OFF_TERRAIN("off the terrain, in whole or in part", "use a larger terrain to keep them"),
    OUTSIDE_ZONES("outside the boundary or in a no-build zone, in whole or in part", "change the zones to keep them"),
    MISSING_NODE("with nodes that the file lacks, in whole or in part",
            "fetch the ways with their nodes, or cut the map with 'osmium extract -s complete_ways'"),
    RELATION("mapped as a relation, which is not read",
            "convert the map to GeoJSON with 'osmium export' to keep areas"),
    UNKNOWN_CLASS("of an unknown class",
            "give them a 'highway' such as residential, or a 'class' such as access, to keep them"),
    NOT_FOR_CARS("not for general traffic", "give them a 'highway' such as residential to keep them"),
    AREA("mapped as an area", "draw a line through each to keep it"),
    DISCONNECTED("apart from the largest network and from that of each centre", "join them in a GIS to keep them"),
    TOO_SHORT("so short that both ends become one junction", "nothing needs to be done unless they are drawn wrongly"),
    OTHER_GEOMETRY("with another kind of geometry, or none", "roads must be lines, and buildings and zones polygons"),
    UNDERGROUND("under the ground", "nothing needs to be done unless they are tagged wrongly"),
    UNTAGGED("with no 'building' and no height, in a file where others have one",
    "give them building=yes to keep them"),
    OVERLAP("standing on another building", "remove the doubles in a GIS"),
    CANOPY("without walls", "tag them building=yes to keep them"),
    BAD_OUTLINE("with an outline that crosses itself or encloses nothing", "correct them in a GIS"),
    ON_ROAD("on a road", "move them clear of the road's width to keep them"),
    IN_WATER("in water", "use a smaller cell for the terrain, or check its water"),
    TOO_SMALL("with no room for a rectangle 2 m wide", "draw them larger to keep them"),
    COURTYARD("inside a building's outline, and built over", "cut such a building in two to keep its courtyard"),
    NOT_USED("with a value that is not understood or cannot be used", "the usual value is taken; correct them"),
    NOT_ASKED_FOR("in a file that is not read for them", "name it with both --roads and --buildings to use both"),
    OTHER_KIND("other than roads and buildings", "only those two are read from a map");

    private final String phrase;
    private final String remedy;

    Cause(String phrase, String remedy) {
        this.phrase = phrase;
        this.remedy = remedy;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String phrase() {
        return phrase;
    }

    String remedy() {
        return remedy;
    }
}
