package org.machinami.buildings.internal;

import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.machinami.geodata.Cause;
import org.machinami.geodata.Omissions;
import org.machinami.geodata.Omissions.Features;
import org.machinami.geodata.Tags;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.Building;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Roof;

/**
 * How tall a map says that a building is.
 *
 * @param metres from the ground floor to the top of the roof; 0 if it is not said
 * @param floors 0 if it is not said
 */
record MappedHeight(double metres, int floors) {
    private static final double LOWEST = 1;
    private static final double TALLEST = 1000;
    private static final int MOST_FLOORS = 300;
    /** Metres. */
    private static final double STOREY = 3.2;
    private static final double LOWEST_STOREY = 2.4;
    private static final double LOWEST_ROOF = 0.5;
    /** With no word of its height, a building has a floor for each so many metres of its side, up to a limit. */
    private static final double SIDE_PER_FLOOR = 5;
    private static final double MOST_GUESSED_FLOORS = 8;

    /** @param omissions is told of the values that cannot be used */
    static MappedHeight of(Map<String, String> tags, Omissions omissions) {
        Consumer<Map.Entry<String, String>> reject = tag -> omissions.add(Features.TAGS, Cause.NOT_USED)
                .like(tag.toString());
        double metres = 0;
        Optional<Map.Entry<String, String>> height = Tags.first(tags, Tags.HEIGHT_KEYS);
        if (height.isPresent()) {
            metres = Tags.length(height.get().getValue()).orElse(0);
            if (metres < LOWEST || metres > TALLEST) {
                metres = 0;
                reject.accept(height.get());
            }
        }
        long floors = 0;
        Optional<Map.Entry<String, String>> levels = Tags.first(tags, Tags.FLOOR_KEYS);
        if (levels.isPresent()) {
            floors = Math.round(Tags.number(levels.get().getValue()).orElse(0));
            if (floors < 1 || floors > MOST_FLOORS || metres > 0 && metres / floors < LOWEST) {
                floors = 0;
                reject.accept(levels.get());
            }
        }
        // Every building stands on the ground here.
        Tags.first(tags, "min_height", "building:min_level").filter(tag -> Tags.affirms(tags, tag.getKey()))
                .ifPresent(reject);
        return new MappedHeight(metres, (int) floors);
    }

    /** Its height, or else a guess for a footprint of some square metres. */
    double orGuess(double area) {
        if (metres > 0) {
            return metres;
        }
        return STOREY * (floors > 0 ? floors
                : Math.max(1, Math.min(MOST_GUESSED_FLOORS, Math.sqrt(area) / SIDE_PER_FLOOR)));
    }

    /** Its floors, or else as many as walls of some height hold. */
    int floorsIn(double walls) {
        return floors > 0 ? floors : (int) Math.max(1, Math.min(MOST_FLOORS, Math.round(walls / STOREY)));
    }

    /** Shares a stated height between the floors and the roof of a building whose wings are level. */
    void impose(Building building) {
        if (metres == 0) {
            return;
        }
        double usualRise = building.getMasses().stream().mapToDouble(Mass::getRise).max().orElse(0);
        int storeys = floorsIn(metres - usualRise);
        double room = Precision.round(metres - storeys * LOWEST_STOREY);
        double rise = room < LOWEST_ROOF ? 0 : Math.min(usualRise, room);
        building.setFloorHeight((metres - rise) / storeys);
        for (Mass mass : building.getMasses()) {
            mass.setFloors(storeys);
            mass.setRise(Math.min(mass.getRise(), rise));
            if (rise == 0) {
                mass.setRoof(Roof.FLAT);
            }
        }
    }
}
