package org.machinami.buildings.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.BlockSite;
import org.machinami.core.SensorTable;
import org.machinami.core.Usage;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.Senses;
import org.machinami.lsystem.Sensor;
import org.machinami.model.city.City;
import org.machinami.model.city.Use;

/** What the formulas of a {@code buildings} table can sense: the lot, what is asked of it, and its block. */
final class LotSensors implements Senses {
    private static final SensorTable<LotSensors> TABLE = new SensorTable<LotSensors>()
            .add("footprint", ValueType.AREA, "The ground area of a building, as planned.",
                    at -> at.programme.footprint())
            .add("height", ValueType.LENGTH, "The height of a building, as planned.", at -> at.programme.height())
            .add("coverage", ValueType.NUMBER, "The share of a lot that may be built on.",
                    at -> at.programme.coverage())
            .flag("isLiving", "Whether the block's use is living.", at -> at.programme.use() == Use.LIVING)
            .flag("isCommerce", "Whether the block's use is commerce.", at -> at.programme.use() == Use.COMMERCE)
            .flag("isIndustry", "Whether the block's use is industry.", at -> at.programme.use() == Use.INDUSTRY)
            .add("lotArea", ValueType.AREA, "The area of the lot.", at -> at.lotArea)
            .add("streetWidth", ValueType.LENGTH, "The width of the widest street on the lot.", at -> at.streetWidth)
            .add("floors", ValueType.NUMBER, "How many floors the building has, once its type is chosen.",
                    at -> at.floors)
            .add("age", ValueType.NUMBER, "In renewal: the building's years. In clearance: those of the lots.",
                    at -> at.age)
            .add("outgrown", ValueType.NUMBER, "In renewal: the height that is planned now over that when it was "
                    + "built. In clearance: the same for the footprint.", at -> at.outgrown)
            .flag("newUse", "In renewal and clearance: whether the block's use has changed since.", at -> at.newUse);

    static final Vocabulary VOCABULARY = new Vocabulary(
            Stream.concat(TABLE.words().stream(), BlockSite.words().stream()).toList(), List.of(), List.of());

    private final BlockSite site;
    private Programme programme = new Programme(Use.LIVING, 0, 0, 0, 0);
    private double lotArea;
    private double streetWidth;
    private int floors;
    private int age;
    private double outgrown = 1;
    private boolean newUse;

    LotSensors(City city) {
        site = new BlockSite(city);
    }

    /** Why a sensor has no value where a table reads it. */
    static Optional<String> objection(Usage usage) {
        if (usage.sensor().matches("age|outgrown|newUse") && !usage.slot().matches("renewal|clearance")) {
            return Optional.of("'" + usage.sensor()
                    + "' has a value only in 'renewal' and 'clearance'; leave it out here");
        }
        if (usage.sensor().equals("floors") && usage.slot().matches("where|floors|floorHeight")) {
            return Optional.of("'floors' is not known yet when '" + usage.slot()
                    + "' is worked out; use the planned 'height'");
        }
        return Optional.empty();
    }

    BlockSite site() {
        return site;
    }

    void setLot(Programme asked, double area, double street) {
        programme = asked;
        lotArea = area;
        streetWidth = street;
        floors = 0;
        setPast(0, 1, false);
    }

    void setFloors(int count) {
        floors = count;
    }

    void setPast(int years, double ratio, boolean useChanged) {
        age = years;
        outgrown = ratio;
        newUse = useChanged;
    }

    @Override
    public @Nullable Sensor sensor(String name) {
        Sensor own = TABLE.find(name, this);
        return own != null ? own : site.sensor(name);
    }
}
