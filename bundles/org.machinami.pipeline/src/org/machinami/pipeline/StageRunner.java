package org.machinami.pipeline;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.core.Progress;
import org.machinami.core.Stage;
import org.machinami.core.io.RoadLines;
import org.machinami.edit.Change;
import org.machinami.geodata.MappedRoads;
import org.machinami.geodata.SeaLevel;
import org.machinami.model.Attachments;
import org.machinami.model.Ground;
import org.machinami.model.History;
import org.machinami.model.city.City;
import org.machinami.registry.CityPart;
import org.machinami.registry.DeclaredStage;

/** Performs the steps of a plan on one city, each with the pins that follow it. */
record StageRunner(Plan plan, City city, int threads, Progress progress, boolean isTraced) {
    StageResult perform(Plan.Step step) {
        long start = System.nanoTime();
        Optional<Trace> trace = isTraced ? Optional.of(new Trace()) : Optional.empty();
        StageContext context = new StageContext(plan, step, city, threads, new Inputs(), progress,
                new LinkedHashMap<>(), trace);
        boolean isWatched = !step.stage().isAmongFirstSix();
        Set<String> attached = isWatched ? Snapshot.attachmentNames(city) : Set.of();
        context.progress(0);
        step.generator().run(generator -> {
            generator.generate(context);
            Objects.requireNonNull(city.getTerrain(), "the city has no terrain");
        });
        if (step.stage().is(Stage.TERRAIN)) {
            settle(context);
        }
        if (isWatched) {
            warnOfUndeclared(attached, context);
        }
        plan.pinsAfter(step.stage()).forEach(pin -> repeat(pin, context));
        return new StageResult(step.stage(), context.inputs(), context.figures(), trace, System.nanoTime() - start,
                count(step.stage().writes().get(0)));
    }

    private void warnOfUndeclared(Set<String> before, StageContext context) {
        DeclaredStage stage = context.step().stage();
        for (String name : Snapshot.attachmentNames(city)) {
            if (!before.contains(name) && !stage.writes().contains(name) && stage.owns(context.step().generator())) {
                context.warn("plugin-failed", context.location(), "the stage '" + stage.id() + "' attaches '" + name
                        + "' without declaring it, so the workbench may lose that; ask the authors of "
                        + stage.plugin() + " to add it to 'writes'");
            }
        }
    }

    /** Puts the zones, centres and layers on new terrain, whichever generator has made it. */
    private void settle(StageContext context) {
        Inputs inputs = context.inputs();
        Zones.placeOnEarth(city, plan.zones(), inputs);
        List<Plan.Site> sites = plan.centres().isEmpty() ? middleOfMappedRoads(inputs) : plan.centres();
        Centres.place(city, sites, context.location());
        Zones.placeAroundCentre(city, plan.zones(), inputs);
        Location blamed = plan.zones().isEmpty() ? context.location() : plan.zones().get(0).location();
        Centres.requireAllowed(city, plan.centres(), blamed);
        SeaLevel.checkCentres(city, context.step().arguments(), context);
        Paintings.place(city, plan.layers(), inputs);
    }

    private List<Plan.Site> middleOfMappedRoads(Inputs inputs) {
        if (plan.mappedRoads().isEmpty()) {
            return List.of();
        }
        Path file = plan.mappedRoads().get();
        MappedRoads roads = MappedRoads.of(inputs.read(file, RoadLines.class), city, file);
        return MappedRoads.middle(roads.ways(), new Ground(city.getTerrain()))
                .map(middle -> new Plan.Site(middle, false, Location.of(file))).stream().toList();
    }

    /** A city that has changed around a pin is no reason to give up. */
    private void repeat(Change pin, StageContext context) {
        try {
            pin.applyTo(city, plan.firstStates());
        } catch (InputException e) {
            context.warn("pin-lost", pin.location(), "this pin is left out: " + e.diagnostics().get(0).message());
        }
    }

    private int count(String written) {
        Optional<CityPart> part = CityPart.named(written);
        if (part.isEmpty()) {
            return (int) Snapshot.elements(city).filter(each -> Attachments.get(each, written).isPresent()).count();
        }
        return switch (part.get()) {
            case TERRAIN -> city.getTerrain().getHeights().length;
            case ROADS, SECTIONS, DRIVING -> city.getLinks().size();
            case BLOCKS, PLANS -> History.standing(city.getBlocks(), city.getLastYear()).size();
            case BUILDINGS, DEMAND -> History.standing(city.getBuildings(), city.getLastYear()).size();
        };
    }
}
