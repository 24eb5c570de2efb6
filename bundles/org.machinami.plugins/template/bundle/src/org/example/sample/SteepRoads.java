package org.example.sample;

import java.util.List;

import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Validator;
import org.machinami.model.city.City;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** Warns of the grid's roads that are steep. A validator sees every city, so it picks out its own. */
public final class SteepRoads implements Validator {
    private static final double STEEP = 0.15;

    @Override
    public List<Diagnostic> validate(City city, Location location) {
        List<String> steep = city.getLinks().stream()
                .filter(link -> link.getOrigin() != null && link.getOrigin().getRule().equals(ShakenGrid.RULE))
                .filter(link -> grade(link) > STEEP).map(Link::getId).toList();
        return steep.isEmpty() ? List.of()
                : List.of(Diagnostic
                        .warning("steep-grid", location,
                                steep.size() + " links of the grid climb by over 15 %; move the centre to level ground")
                        .about(steep));
    }

    private static double grade(Link link) {
        Node from = link.getFrom();
        Node to = link.getTo();
        return Math.abs(to.getZ() - from.getZ()) / StrictMath.hypot(to.getX() - from.getX(), to.getY() - from.getY());
    }
}
