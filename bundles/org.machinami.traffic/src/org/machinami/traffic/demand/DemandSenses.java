package org.machinami.traffic.demand;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.BlockSite;
import org.machinami.core.Buildings;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.SensorTable;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary.Word;
import org.machinami.geometry.Outline;
import org.machinami.geometry.Point;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.model.Blocks;
import org.machinami.model.city.Block;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Link;
import org.machinami.model.city.RoadClass;

/** What the formulas of a traffic table can sense. Each kind of formula sees only its own subject. */
final class DemandSenses implements Senses {
    private static final SensorTable<Building> BUILDING = new SensorTable<Building>()
            .add("floorArea", ValueType.AREA, "In rank: the area of all the building's floors.", Buildings::floorArea)
            .add("floors", ValueType.NUMBER, "In rank: how many floors it has.", Buildings::floors)
            .add("lotArea", ValueType.AREA, "In rank: the area of its lot.",
                    at -> new Outline(at.getLot().getOutline()).area());
    private static final SensorTable<Link> ROAD = new SensorTable<Link>()
            .flag("isArterial", "Whether the road is an arterial.", at -> at.getRoadClass() == RoadClass.ARTERIAL)
            .flag("isDistrict", "Whether it is a district road.", at -> at.getRoadClass() == RoadClass.DISTRICT)
            .flag("isAccess", "Whether it is an access street.", at -> at.getRoadClass() == RoadClass.ACCESS)
            .add("streetWidth", ValueType.LENGTH, "The width of the street.", Link::getWidth)
            .add("lanes", ValueType.NUMBER, "Its lanes in each direction.",
                    at -> at.getSection() == null ? 0 : at.getSection().getLanes());
    private static final SensorTable<Double> CLOCK = new SensorTable<Double>()
            .add("hour", ValueType.NUMBER, "In a purpose's weights: the time of day, from 0 to 24.",
                    Double::doubleValue);

    private final City city;
    private final BlockSite site;
    private final Map<Block, Double> areas = new HashMap<>();
    private Object subject = this;
    private Location asking = Location.of("");

    DemandSenses(City city) {
        this.city = city;
        site = new BlockSite(city);
    }

    static List<Word> words() {
        return Stream.of(BUILDING.words(), ROAD.words(), CLOCK.words(), BlockSite.words()).flatMap(List::stream)
                .toList();
    }

    /**
     * @param newSubject a building, a link or an hour
     * @param where is blamed if a formula asks for what that does not have
     */
    void moveTo(Object newSubject, Location where) {
        subject = newSubject;
        asking = where;
        if (subject instanceof Building building) {
            Block block = building.getLot().getBlock();
            site.moveTo(block,
                    block == null ? 0 : areas.computeIfAbsent(block, key -> new Outline(Blocks.rings(key)).area()),
                    new Point(building.getX(), building.getY()), city.getLastYear());
        } else if (subject instanceof Link link) {
            site.moveTo(null, 0, new Point(link.getFrom().getX(), link.getFrom().getY()), city.getLastYear());
        }
    }

    void moveAway(Location where) {
        moveTo(this, where);
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        Sensor place = site.sensor(name);
        if (place != null) {
            return arguments -> {
                subject(name, Element.class, "'rank' and 'roadRank'");
                return place.read(arguments);
            };
        } else if (BUILDING.reading(name) != null) {
            return sensor(name, BUILDING, Building.class, "'rank'");
        } else if (ROAD.reading(name) != null) {
            return sensor(name, ROAD, Link.class, "'roadRank'");
        }
        return sensor(name, CLOCK, Double.class, "'walking' and 'driving'");
    }

    private <T> @Nullable Sensor sensor(String name, SensorTable<T> table, Class<T> type, String formulas) {
        ToDoubleBiFunction<T, double[]> reading = table.reading(name);
        return reading == null ? null : arguments -> reading.applyAsDouble(subject(name, type, formulas), arguments);
    }

    private <T> T subject(String name, Class<T> type, String formulas) {
        if (!type.isInstance(subject)) {
            throw new InputException("not-sensed", asking,
                    "a traffic table has '" + name + "' only in " + formulas + "; take it out of the other formulas");
        }
        return type.cast(subject);
    }
}
