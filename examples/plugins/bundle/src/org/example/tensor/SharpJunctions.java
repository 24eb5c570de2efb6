package org.example.tensor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Validator;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** A field's two directions cross at right angles, so a sharp junction shows where the field changes too fast. */
public final class SharpJunctions implements Validator {
    private static final double SHARP = StrictMath.cos(Math.toRadians(15));

    @Override
    public List<Diagnostic> validate(City city, Location location) {
        Map<Node, List<Link>> arms = new LinkedHashMap<>();
        city.getLinks().stream()
                .filter(link -> link.getOrigin() != null && link.getOrigin().getRule().equals(TensorStreets.RULE))
                .forEach(link -> List.of(link.getFrom(), link.getTo())
                        .forEach(node -> arms.computeIfAbsent(node, key -> new ArrayList<>()).add(link)));
        List<String> sharp = new ArrayList<>();
        arms.forEach((node, links) -> links.stream()
                .filter(link -> links.stream()
                        .anyMatch(other -> other != link && isSharp(node, link, other)))
                .forEach(link -> sharp.add(link.getId())));
        return sharp.isEmpty() ? List.of()
                : List.of(Diagnostic
                        .warning("sharp-junction", location, sharp.size()
                                + " links meet another at under 15 degrees; lower 'contours', or widen 'spacing'")
                        .about(sharp));
    }

    private static boolean isSharp(Node node, Link one, Link other) {
        return Strokes.leaving(node, one).cosine(Strokes.leaving(node, other)) > SHARP;
    }
}
