package org.machinami.buildings.internal;

import java.util.Arrays;
import java.util.Objects;

import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.machinami.geometry.Point;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Lot;
import org.machinami.model.city.LotKind;

/** A lot while the years are played. It enters the model when it is first used. */
final class Plot {
    private final Parcel parcel;
    private final double area;
    private final double street;
    private final Point centroid;
    private final long seed;
    private @Nullable Lot lot;
    private @Nullable Building building;
    private @Nullable BlockPlan builtUnder;

    Plot(Parcel parcel, long seed) {
        this.parcel = parcel;
        this.seed = seed;
        area = parcel.area();
        street = parcel.front(0).map(Parcel.Front::street).orElse(0.0);
        centroid = parcel.outline().centroid();
    }

    Parcel parcel() {
        return parcel;
    }

    double area() {
        return area;
    }

    double street() {
        return street;
    }

    Point centroid() {
        return centroid;
    }

    long seed() {
        return seed;
    }

    boolean isFree() {
        return lot == null;
    }

    @Nullable Building building() {
        return building;
    }

    /** The plan that its building followed. */
    BlockPlan builtUnder() {
        return Objects.requireNonNull(builtUnder);
    }

    /** Enters it in the model, if it is not there yet. */
    Lot register(City city, @Nullable Block block, LotKind kind, int year) {
        Lot known = lot;
        if (known == null) {
            known = CityFactory.eINSTANCE.createLot();
            known.setId("p" + city.getLots().size());
            known.setYear(year);
            known.setBlock(block);
            known.setKind(kind);
            known.setOutline(Arrays.stream(parcel.outline().rings())
                    .map(ring -> Arrays.stream(ring).map(Precision::round).toArray()).toArray(double[][]::new));
            ((InternalEList<Lot>) city.getLots()).addUnique(known);
            lot = known;
        }
        return known;
    }

    /** In place of the building that stands there, if any. */
    void build(City city, @Nullable Block block, Building next, @Nullable BlockPlan plan, int year) {
        Building old = building;
        if (old != null) {
            old.setRemoved(year);
        }
        next.setId("h" + city.getBuildings().size());
        next.setYear(year);
        next.setLot(register(city, block, LotKind.BUILDING, year));
        ((InternalEList<Building>) city.getBuildings()).addUnique(next);
        building = next;
        builtUnder = plan;
    }

    void end(int year) {
        Lot known = lot;
        Building standing = building;
        if (known != null) {
            known.setRemoved(year);
        }
        if (standing != null) {
            standing.setRemoved(year);
        }
    }
}
