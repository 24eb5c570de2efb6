package org.machinami.buildings.internal;

import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

import org.machinami.core.Table;
import org.machinami.geometry.plane.Precision;
import org.machinami.model.city.Building;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Fitting;
import org.machinami.model.city.FittingKind;
import org.machinami.model.city.Mass;
import org.machinami.model.city.Roof;
import org.machinami.model.city.Window;

/** Raises wings into masses: the main wing in tiers, the annexes lower, each with its roof, windows and fittings. */
final class Massing {
    /** Metres that a balcony may stand out; a bay window less. */
    static final double PROJECTION = 1.25;

    private static final double MIN_TIER_SIDE = 4;
    private static final double PITCH = 0.45;
    private static final double MAX_RISE = 4;
    /** A roof that a tier stands on stays below that one's windows. */
    private static final double SKIRT_RISE = 0.8;
    private static final double SPIRE_SHARE = 1.1;
    private static final double MAX_SPIRE = 24;

    private final Building building;
    private final Table.Row type;
    private final BuildableArea buildable;
    private final SplittableRandom random;

    /** What all masses of a building share. */
    record Style(Roof roof, Window windows, double coherence, boolean round) {
    }

    Massing(Building building, Table.Row type, BuildableArea buildable, SplittableRandom random) {
        this.building = building;
        this.type = type;
        this.buildable = buildable;
        this.random = random;
    }

    void raise(List<Rectangle> wings, int floors, Style style) {
        boolean stepped = random.nextDouble() < type.formula(BuildingWords.TIER_CHANCE, 1).getAsDouble();
        int tiers = Math.min(floors - 1, stepped ? Draw.whole(random, type.cell(BuildingWords.TIERS), 0) : 0);
        Rectangle plan = wings.get(0);
        Mass top;
        for (int first = 0; true; tiers--) {
            Rectangle next = stepBack(plan, style);
            boolean isTop = tiers == 0 || next.shortSide() < MIN_TIER_SIDE;
            int rest = floors - first;
            int own = isTop ? rest
                    : (int) Math.max(1, Math.min(rest - tiers, Math.round(rest * Draw.between(random, 0.3, 0.7))));
            top = add(plan, first, own, style, plan.depth() > plan.width(), isTop);
            if (isTop) {
                break;
            }
            first += own;
            plan = next;
        }
        Mass main = building.getMasses().get(0);
        for (Rectangle annex : wings.subList(1, wings.size())) {
            add(annex, 0, (int) Math.max(1, Math.round(main.getFloors() * Draw.between(random, 0.3, 0.7))), style,
                    !top.isRidgeAcross(), isPitched(style.roof()));
        }
        fit(top);
    }

    /** All wings to one height, without tiers. */
    void raiseLevel(List<Rectangle> wings, int floors, Style style) {
        wings.forEach(wing -> add(wing, 0, floors, style, wing.depth() > wing.width(), true));
        fit(building.getMasses().get(0));
    }

    private static boolean isPitched(Roof roof) {
        return roof == Roof.HIPPED || roof == Roof.GABLED;
    }

    /** A house gives up one end, and a taller building steps back from the street or all round. */
    private Rectangle stepBack(Rectangle plan, Style style) {
        double share = Draw.between(random, 0.68, 0.85);
        if (isPitched(style.roof()) && !style.round()) {
            return plan.width() > plan.depth() ? plan.shrunk(share * plan.width(), plan.depth(), random.nextInt(2), 0)
                    : plan.shrunk(plan.width(), share * plan.depth(), 0, 1);
        }
        return style.round() || random.nextBoolean()
                ? plan.shrunk(share * plan.width(), share * plan.depth(), 0.5, 0.5)
                : plan.shrunk(Draw.between(random, share, 1) * plan.width(), share * plan.depth(), random.nextInt(2),
                1);
    }

    private Mass add(Rectangle plan, int first, int floors, Style style, boolean ridgeAcross, boolean isTop) {
        Mass mass = box(plan, floors);
        mass.setFirstFloor(first);
        mass.setRound(style.round());
        Roof roof = style.round() && isPitched(style.roof()) ? Roof.SPIRE : style.roof();
        Roof lower = isPitched(roof) ? Roof.HIPPED : Roof.FLAT;
        mass.setRoof(isTop ? roof : lower);
        mass.setRidgeAcross(isPitched(roof) && ridgeAcross);
        double span = ridgeAcross ? plan.width() : plan.depth();
        mass.setRise(Math.rint(100 * switch (mass.getRoof()) {
            case FLAT -> 0;
            case HIPPED, GABLED -> Math.min(isTop ? MAX_RISE : SKIRT_RISE, PITCH * span / 2);
            case DOME -> 0.42 * plan.shortSide();
            case SPIRE -> Math.min(MAX_SPIRE, (roof == style.roof() ? SPIRE_SHARE : PITCH / 2) * plan.shortSide());
        }) / 100);
        for (int wall = 0; wall < 4; wall++) {
            // A tier has the windows of the wall below it.
            Window kind = style.windows();
            if (first > 0) {
                kind = building.getMasses().get(0).getWindows().get(wall);
            } else if (wall != 0 && random.nextDouble() >= style.coherence()) {
                kind = Window.get(Draw.word(random, type.cell(BuildingWords.WINDOWS), style.windows().getLiteral()));
            }
            boolean standsOut = kind == Window.BAY || kind == Window.BALCONY;
            mass.getWindows().set(wall, standsOut && !buildable.isOnLot(plan.pushed(wall, PROJECTION)) ? Window.SMALL
                    : kind);
        }
        building.getMasses().add(mass);
        return mass;
    }

    /** A mass on the ground with a flat roof and no windows. */
    static Mass box(Rectangle plan, int floors) {
        Mass mass = CityFactory.eINSTANCE.createMass();
        mass.setU(plan.left());
        mass.setV(plan.front());
        mass.setWidth(Precision.round(plan.width()));
        mass.setDepth(Precision.round(plan.depth()));
        mass.setFloors(floors);
        mass.getWindows().addAll(Collections.nCopies(4, Window.NONE));
        return mass;
    }

    /** A signboard takes the front of the roof, and each of the others a third of the back. */
    private void fit(Mass top) {
        double inset = top.isRound() ? 0.7 : 1;
        double width = top.getWidth() * inset;
        double depth = top.getDepth() * inset;
        int shift = random.nextInt(3);
        for (Table.Entry entry : type.cell(BuildingWords.ROOF)) {
            FittingKind kind = FittingKind.get(entry.text());
            if (kind != null && random.nextDouble() < entry.low().getAsDouble()) {
                boolean isSign = kind == FittingKind.SIGNBOARD;
                double third = isSign ? 0 : (kind.getValue() + shift) % 3 - 1;
                Fitting fitting = CityFactory.eINSTANCE.createFitting();
                fitting.setKind(kind);
                fitting.setU(Precision.round(top.getU() + top.getWidth() / 2 + third * width * 0.3));
                fitting.setV(Precision.round(top.getV() + top.getDepth() / 2 + depth * (isSign ? -0.35 : 0.2)));
                fitting.setSize(Precision.round(isSign ? Math.min(Math.min(14, 1.2 * depth), 0.7 * width)
                        : Math.min(3, 0.25 * Math.min(width, depth))));
                building.getFittings().add(fitting);
            }
        }
    }
}
