package org.machinami.model;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.CityPackage;
import org.machinami.model.city.Element;
import org.machinami.model.city.Figure;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Origin;
import org.machinami.model.city.Ring;

/** Earlier states of a city, from the years that its elements carry. */
public final class History {
    private History() {
    }

    public static boolean stands(Element element, int year) {
        return element.getYear() <= year && year < element.getRemoved();
    }

    /** Those of some elements that stand in a year. */
    public static <T extends Element> List<T> standing(List<T> elements, int year) {
        return elements.stream().filter(element -> stands(element, year)).toList();
    }

    /**
     * A copy that ends with a year, as a run of that length would have left it: what was built later is left out, what
     * was removed later still stands, and links that later junctions cut are whole.
     */
    public static City until(City city, int year) {
        City past = EcoreUtil.copy(city);
        past.setLastYear(year);
        keep(past.getLinks(), link -> link.getYear() <= year);
        keep(past.getBlocks(), block -> block.getYear() <= year);
        keep(past.getLots(), lot -> lot.getYear() <= year);
        keep(past.getBuildings(), building -> building.getYear() <= year);
        Set<Figure> figures = past.getBuildings().stream().map(Building::getFigure).collect(Collectors.toSet());
        keep(past.getFigures(), figures::contains);
        rejoin(past.getLinks(), year);
        keep(past.getSections(), past.getLinks().stream().map(Link::getSection).collect(Collectors.toSet())::contains);
        Set<Node> ends = new HashSet<>();
        past.getLinks().forEach(link -> Collections.addAll(ends, link.getFrom(), link.getTo()));
        for (Block block : past.getBlocks()) {
            block.setStates(BlockState.until(block, year));
            keep(block.getPlans(), plan -> plan.getYear() <= year);
            for (Ring ring : block.getRings()) {
                keep(ring.getNodes(), node -> node.getYear() <= year || ends.contains(node));
            }
        }
        past.getBlocks().forEach(block -> block.getRings().forEach(ring -> ends.addAll(ring.getNodes())));
        keep(past.getNodes(), ends::contains);
        Set<Origin> origins = new HashSet<>();
        for (Element element : Stream.of(past.getLinks(), past.getBlocks(), past.getLots(), past.getBuildings())
                .<Element>flatMap(List::stream).toList()) {
            origins.add(element.getOrigin());
            if (element.getRemoved() > year) {
                element.eUnset(CityPackage.Literals.ELEMENT__REMOVED);
            }
        }
        keep(past.getOrigins(), origins::contains);
        return past;
    }

    /** The pieces of a link run the same way and have the same year, and the first has the id of the whole. */
    private static void rejoin(EList<Link> links, int year) {
        Map<List<Object>, Link> onward = new HashMap<>();
        links.stream().filter(link -> link.getFrom().getYear() > year)
                .forEach(link -> onward.put(List.of(link.getFrom(), link.getYear()), link));
        Set<Link> absorbed = new HashSet<>();
        for (Link link : links.stream().filter(each -> each.getFrom().getYear() <= year).toList()) {
            for (Link next = onward.remove(List.of(link.getTo(), link.getYear())); next != null;
                    next = onward.remove(List.of(link.getTo(), link.getYear()))) {
                absorbed.add(next);
                link.setTo(next.getTo());
            }
        }
        keep(links, link -> !absorbed.contains(link));
    }

    /** In linear time, which removing one by one is not. */
    private static <T> void keep(EList<T> list, Predicate<T> wanted) {
        List<T> kept = list.stream().filter(wanted).toList();
        if (kept.size() < list.size()) {
            list.clear();
            ((InternalEList<T>) list).addAllUnique(kept);
        }
    }
}
