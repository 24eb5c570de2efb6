package org.machinami.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.geometry.Point;
import org.machinami.land.FirstStates;
import org.machinami.model.city.City;

/**
 * One edit. It names its targets by their places, so that it can be made again on a city that was generated anew.
 *
 * @param settings Doubles in base units, and Strings
 */
public record Change(EditKind kind, List<Point> places, Map<String, Object> settings, Location location) {
    public Change {
        places = places.stream().map(Point::rounded).toList();
    }

    /** One that the user makes by hand. */
    public static Change of(EditKind kind, List<Point> places, Map<String, Object> settings) {
        return new Change(kind, places, settings, Location.of(kind.keyword()));
    }

    /**
     * @param firstStates for the blocks that it encloses on open land
     * @throws InputException if it cannot be made; the city is then as it was
     */
    public void applyTo(City city, FirstStates firstStates) {
        kind.objection(places.size()).or(() -> settings.entrySet().stream().flatMap(each -> kind.setting(each.getKey())
                .orElseThrow().objection(each.getValue()).stream()).findFirst()).ifPresent(objection -> {
            throw refusal(objection);
        });
        switch (kind) {
            case RAISE -> LandEdits.raise(city, this);
            case ADD_CENTRE -> LandEdits.addCentre(city, this);
            case ADD_ZONE -> LandEdits.addZone(city, this);
            case ROAD -> new RoadEdits(city, this, firstStates).draw();
            case MOVE -> new RoadEdits(city, this, firstStates).move();
            case SPLIT -> new RoadEdits(city, this, firstStates).split();
            case REMOVE -> new RoadEdits(city, this, firstStates).remove();
            case SET_ROAD, SET_SECTION -> new RoadEdits(city, this, firstStates).set();
            case SET_BLOCK -> SiteEdits.setBlock(city, this);
            case SET_BUILDING -> SiteEdits.setBuilding(city, this);
            case DEMOLISH -> SiteEdits.demolish(city, this);
        }
    }

    Point place() {
        return places.get(0);
    }

    Optional<Double> number(String name) {
        return Optional.ofNullable((Double) settings.get(name));
    }

    Optional<String> word(String name) {
        return Optional.ofNullable((String) settings.get(name));
    }

    InputException refusal(String message) {
        return new InputException("edit-refused", location, message);
    }

    /** The line that pins it in a rule file. */
    public String source() {
        String values = kind.settings().stream().filter(setting -> settings.containsKey(setting.name()))
                .map(setting -> setting.name() + " = " + spelt(setting)).collect(Collectors.joining(", "));
        String corners = places.stream()
                .map(at -> " (" + Unit.METRE.format(at.x()) + ", " + Unit.METRE.format(at.y()) + ")")
                .collect(Collectors.joining());
        return "pin " + kind.keyword() + corners + (values.isEmpty() ? "" : " { " + values + " }");
    }

    private String spelt(EditKind.Setting setting) {
        Object value = settings.get(setting.name());
        if (value instanceof Double number) {
            return setting.range().unit().format(number);
        }
        return setting.words().isEmpty() ? "\"" + value + "\"" : String.valueOf(value);
    }
}
