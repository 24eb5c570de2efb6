package org.machinami.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.machinami.geometry.Point;
import org.machinami.geometry.Segment;
import org.machinami.geometry.plane.Precision;
import org.machinami.land.FirstStates;
import org.machinami.land.Zoning;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.CrossSection;
import org.machinami.model.city.Link;
import org.machinami.model.city.Node;
import org.machinami.model.city.Ring;
import org.machinami.model.city.RoadClass;
import org.machinami.model.city.Structure;
import org.machinami.text.Spelling;

/** Edits of the roads. They keep the network noded, and the blocks and lots follow. */
final class RoadEdits {
    /** Metres within which a place is taken for a node or a road. */
    private static final double SNAP = 2;
    private static final double[] WIDTHS = {16, 10, 6};

    private final City city;
    private final Change change;
    private final FirstStates firstStates;
    private final Places places;
    private final Ground ground;
    private int year;

    RoadEdits(City city, Change change, FirstStates firstStates) {
        this.firstStates = firstStates;
        this.city = city;
        this.change = change;
        places = new Places(city, city.getLastYear());
        ground = new Ground(city.getTerrain());
        year = Math.min(city.getLastYear(), change.number("year").map(Double::intValue).orElse(Integer.MAX_VALUE));
    }

    static boolean meet(Link one, Link other) {
        return one.getFrom() == other.getFrom() || one.getFrom() == other.getTo() || one.getTo() == other.getFrom()
                || one.getTo() == other.getTo();
    }

    private List<Link> standing() {
        return History.standing(city.getLinks(), city.getLastYear());
    }

    private Link target() {
        return places.linksAt(change.place(), SNAP).findFirst().orElseThrow(() -> change.refusal("no road is here"));
    }

    private void requireAllowed(Segment way) {
        if (!Zoning.of(city).allows(way.from(), way.to())) {
            throw change.refusal("the road would leave the boundary or enter a no-build zone; take it another way");
        }
    }

    /** It joins every road on the ground that it meets, follows the terrain, and bridges water. */
    void draw() {
        List<Segment> legs = IntStream.range(1, change.places().size())
                .mapToObj(i -> new Segment(change.places().get(i - 1), change.places().get(i)))
                .filter(leg -> leg.length() > SNAP).toList();
        if (legs.isEmpty()) {
            throw change.refusal("the road has no length; set its places farther apart");
        }
        change.places().forEach(place -> LandEdits.requireDry(city, change, place));
        legs.forEach(this::requireAllowed);
        year = standing().stream()
                .filter(link -> legs.stream().anyMatch(leg -> leg.distance(Places.line(link)) <= SNAP))
                .mapToInt(link -> Math.max(link.getYear(), Math.max(link.getFrom().getYear(), link.getTo().getYear())))
                .reduce(year, Math::max);
        List<Link> laid = new ArrayList<>();
        for (Segment leg : legs) {
            List<Node> nodes = stops(leg).stream().map(this::nodeAt).distinct().toList();
            for (int i = 1; i < nodes.size(); i++) {
                Set<Node> ends = Set.of(nodes.get(i - 1), nodes.get(i));
                if (standing().stream().noneMatch(link -> ends.contains(link.getFrom())
                        && ends.contains(link.getTo()))) {
                    laid.add(lay(nodes.get(i - 1), nodes.get(i)));
                }
            }
        }
        BlockRepair.run(city, year, firstStates);
        SiteEdits.makeWay(city, laid);
    }

    /** Its ends, the roads and nodes in its way, and places on dry land about a cell apart. */
    private List<Point> stops(Segment leg) {
        List<Point> stops = new ArrayList<>(List.of(leg.from(), leg.to()));
        for (Link link : standing()) {
            double share = leg.crossing(Places.line(link));
            if (!Double.isNaN(share) && link.getStructure() == Structure.GROUND) {
                stops.add(leg.at(share));
            }
            Stream.of(link.getFrom(), link.getTo()).map(Places::point).filter(node -> leg.distance(node) <= SNAP)
                    .forEach(stops::add);
        }
        int pieces = (int) (leg.length() / ground.cellSize());
        for (int i = 1; i < pieces; i++) {
            Point between = leg.at((double) i / pieces);
            if (!ground.isWaterAt(between.x(), between.y()) && stops.stream()
                    .allMatch(stop -> stop.distance(between) > ground.cellSize() / 3) && places.linksAt(between, SNAP)
                    .findAny().isEmpty()) {
                stops.add(between);
            }
        }
        stops.sort(Comparator.comparingDouble(leg::along));
        return stops;
    }

    private Node nodeAt(Point place) {
        return places.nodeAt(place, SNAP).or(() -> places.linksAt(place, SNAP)
                .filter(link -> link.getStructure() == Structure.GROUND && Places.line(link).distance(place) <= SNAP)
                .findFirst().map(link -> cut(link, place)))
                .orElseGet(() -> node(place, ground.heightAt(place.x(), place.y())));
    }

    private Node node(Point place, double z) {
        Node node = CityFactory.eINSTANCE.createNode();
        node.setId("en" + city.getNodes().size());
        node.setX(Precision.round(place.x()));
        node.setY(Precision.round(place.y()));
        node.setZ(Precision.round(z));
        node.setYear(year);
        city.getNodes().add(node);
        return node;
    }

    /** In every era of the link, and in the rings of all blocks along it. */
    private Node cut(Link link, Point place) {
        Node from = link.getFrom();
        Node to = link.getTo();
        Node middle = node(Places.line(link).nearest(place), Places.height(link, place));
        for (Link era : eras(link).toList()) {
            Link rest = EcoreUtil.copy(era);
            rest.setId("el" + city.getLinks().size());
            rest.setFrom(middle);
            era.setTo(middle);
            city.getLinks().add(rest);
        }
        city.getBlocks().stream().flatMap(block -> block.getRings().stream()).map(Ring::getNodes).forEach(ring -> {
            int one = ring.indexOf(from);
            int other = one < 0 ? -1 : ring.indexOf(to);
            if (other >= 0 && (Math.abs(one - other) == 1 || Math.abs(one - other) == ring.size() - 1)) {
                ring.add(Math.abs(one - other) == 1 ? Math.max(one, other) : ring.size(), middle);
            }
        });
        return middle;
    }

    private Link lay(Node from, Node to) {
        Link link = CityFactory.eINSTANCE.createLink();
        link.setId("el" + city.getLinks().size());
        link.setFrom(from);
        link.setTo(to);
        link.setYear(year);
        link.setStructure(ground.crossesWater(from.getX(), from.getY(), to.getX(), to.getY()) ? Structure.BRIDGE
                : Structure.GROUND);
        link.setRoadClass(change.word("class").map(RoadClass::get).orElse(RoadClass.ACCESS));
        link.setWidth(change.number("width").orElse(WIDTHS[link.getRoadClass().getValue()]));
        furnish(link);
        city.getLinks().add(link);
        return link;
    }

    /** With the section of a road that is like it, if there is one. */
    private void furnish(Link link) {
        standing().stream().filter(other -> other != link && other.getRoadClass() == link.getRoadClass()
                && other.getWidth() <= link.getWidth()).max(Comparator.comparingDouble(Link::getWidth))
                .ifPresent(like -> link.setSection(like.getSection()));
    }

    /** In all years. */
    void move() {
        Node node = places.nodeAt(change.place(), SNAP).orElseThrow(() -> change.refusal("no node of a road is here"));
        Point goal = change.places().get(1);
        LandEdits.requireDry(city, change, goal);
        List<Link> arms = standing().stream().filter(link -> link.getFrom() == node || link.getTo() == node).toList();
        List<Link> others = standing().stream().filter(link -> link.getStructure() == Structure.GROUND
                && !arms.contains(link)).toList();
        for (Link arm : arms) {
            Segment way = new Segment(Places.point(arm.getFrom() == node ? arm.getTo() : arm.getFrom()), goal);
            requireAllowed(way);
            if (way.length() < SNAP || arm.getStructure() == Structure.GROUND && others.stream().map(Places::line)
                    .anyMatch(other -> other.distance(goal) < SNAP || !other.from().equals(way.from()) && !other.to()
                    .equals(way.from()) && other.distance(way) < Precision.CLEARANCE)) {
                throw change.refusal("a road would cross or touch another without a junction; move the node less, or "
                        + "draw a new road");
            }
            if (arm.getStructure() == Structure.GROUND && ground.crossesWater(way.from().x(), way.from().y(), goal.x(),
                    goal.y())) {
                throw change.refusal("a road would run through water; move the node less, or draw a new road, which "
                        + "gets a bridge");
            }
        }
        node.setZ(Precision.round(node.getZ() + ground.heightAt(goal.x(), goal.y()) - ground.heightAt(node.getX(),
                node.getY())));
        node.setX(goal.x());
        node.setY(goal.y());
        // It and its neighbours are corners now, also for the blocks that were there before them.
        arms.forEach(arm -> List.of(arm.getFrom(), arm.getTo())
                .forEach(end -> end.setYear(Math.min(end.getYear(), firstYear(arm)))));
        BlockRepair.run(city, year, firstStates);
        SiteEdits.makeWay(city, arms);
    }

    private Stream<Link> eras(Link link) {
        return city.getLinks().stream().filter(each -> each.getFrom() == link.getFrom()
                && each.getTo() == link.getTo());
    }

    private int firstYear(Link link) {
        return eras(link).mapToInt(Link::getYear).min().orElseThrow();
    }

    void split() {
        Link link = target();
        if (places.nodeAt(Places.line(link).nearest(change.place()), SNAP).isPresent()) {
            throw change.refusal("the road has a node here already");
        }
        cut(link, change.place());
    }

    void remove() {
        Link link = target();
        link.setRemoved(city.getLastYear());
        link.setRemoved(BlockRepair.run(city, Math.max(year, link.getYear()), firstStates));
    }

    void set() {
        Link link = target();
        change.word("section").ifPresent(name -> link.setSection(city.getSections().stream()
                .filter(section -> section.getName().equals(name)).findFirst()
                .orElseThrow(() -> change.refusal("no road of this city has the section '" + name + "'; "
                + Spelling.remedy(name, city.getSections().stream().map(CrossSection::getName).toList(),
                "give the city a line such as 'streets Urban'")))));
        change.word("class").ifPresent(word -> link.setRoadClass(RoadClass.get(word)));
        change.word("structure").ifPresent(word -> link.setStructure(Structure.get(word)));
        change.number("width").ifPresent(link::setWidth);
        if (change.kind() == EditKind.SET_ROAD) {
            furnish(link);
        } else {
            CrossSection section = link.getSection();
            link.setWidth(Math.max(link.getWidth(), section == null ? 0
                    : Precision.round(2 * (Math.max(1, section.getLanes()) * section.getLaneWidth()
                    + section.getPavement()) + section.getMedian())));
        }
        SiteEdits.makeWay(city, List.of(link));
    }
}
