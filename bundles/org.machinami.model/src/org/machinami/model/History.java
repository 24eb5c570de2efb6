package org.machinami.model;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.model.city.City;
import org.machinami.model.city.CityPackage;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;

/** Earlier states of a city, from the years that its elements carry. */
public final class History {
    private History() {
    }

    /** A copy that ends with a year: what was built later is left out, and what was removed later still stands. */
    public static City until(City city, int year) {
        City past = EcoreUtil.copy(city);
        past.setLastYear(year);
        List<Link> links = past.getLinks().stream().filter(link -> link.getYear() <= year).toList();
        Set<Node> ends = new HashSet<>();
        for (Link link : links) {
            Collections.addAll(ends, link.getFrom(), link.getTo());
            if (link.getRemoved() > year) {
                link.eUnset(CityPackage.Literals.ELEMENT__REMOVED);
            }
        }
        past.getLinks().retainAll(new HashSet<>(links));
        past.getNodes().retainAll(ends);
        return past;
    }
}
