package org.machinami.geodata;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.machinami.text.InputFiles;

/** Tells OpenStreetMap's own JSON, which Overpass and the editing API send, from GeoJSON. */
public final class OverpassReplies {
    private static final Pattern ELEMENTS = Pattern.compile("\"elements\"\\s*:\\s*\\[");
    private static final Pattern GEOJSON = Pattern.compile("\"(features|properties|coordinates)\"\\s*:");

    private OverpassReplies() {
    }

    public static boolean starts(byte[] head) {
        String text = InputFiles.preview(head).stripLeading();
        Matcher elements = ELEMENTS.matcher(text);
        return text.startsWith("{") && elements.find() && !GEOJSON.matcher(text).region(0, elements.start()).find();
    }
}
