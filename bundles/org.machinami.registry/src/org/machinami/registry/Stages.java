package org.machinami.registry;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
import org.machinami.core.Location;
import org.machinami.core.Stage;
import org.machinami.core.Unit;
import org.machinami.model.Attachments;
import org.machinami.text.Spelling;

/** The stages of all plugins, in the order that they run. */
public final class Stages {
    public static final Comparator<DeclaredStage> ORDER = Comparator.comparingInt(stage -> all().indexOf(stage));
    private static final String POINT = Extensions.CORE + "stages";
    /** Words that start other lines of a city or a rule file, and the report's name for writing the files. */
    private static final Set<String> TAKEN = Set.of("seed", "centre", "boundary", "noBuild", "pin", "grammar",
            "automaton", "city", "experiment", "export");
    private static @Nullable List<DeclaredStage> installed;

    private Stages() {
    }

    /** Without those that cannot be used, which are noted in {@link Absences}. */
    public static synchronized List<DeclaredStage> all() {
        List<DeclaredStage> known = installed;
        if (known == null) {
            List<DeclaredStage> declared = declared();
            List<DeclaredStage> sound = new ArrayList<>();
            for (DeclaredStage stage : declared) {
                objection(stage, declared).ifPresentOrElse(fault -> leaveOut(stage, fault), () -> sound.add(stage));
            }
            known = ordered(sound);
            installed = known;
        }
        return known;
    }

    private static void leaveOut(DeclaredStage stage, String fault) {
        Absences.warn(Diagnostic.warning("plugin-failed", Location.of(stage.plugin()), fault));
        Absences.note(stage.id(), "it comes from the plugin " + stage.plugin() + ", but " + fault);
    }

    public static DeclaredStage of(Stage stage) {
        return all().stream().filter(each -> each.is(stage)).findFirst().orElseThrow();
    }

    /** As the registry has them now, whether or not they can be used. */
    public static List<DeclaredStage> declared() {
        return Extensions.entries(POINT).stream().map(DeclaredStage::of).toList();
    }

    /** Why a stage cannot be used among some others, if it cannot. */
    public static Optional<String> objection(DeclaredStage stage, List<DeclaredStage> others) {
        return fault(stage, others)
                .map(fault -> "its stage '" + stage.id() + "' " + fault + "; correct its plugin.xml");
    }

    private static Optional<String> fault(DeclaredStage stage, List<DeclaredStage> others) {
        if (!stage.id().matches("\\p{Alpha}\\w*") || TAKEN.contains(stage.id()) || Unit.of(stage.id()).isPresent()) {
            return Optional.of("needs a name of one word that the language does not use");
        }
        if (stage.writes().isEmpty()) {
            return Optional.of("does not say what it writes");
        }
        List<String> ids = others.stream().map(DeclaredStage::id).toList();
        if (!stage.before().isEmpty() && !ids.contains(stage.before())) {
            return Optional.of("comes before '" + stage.before() + "', and there is no such stage"
                    + Spelling.nearest(stage.before(), ids).map(near -> " (did you mean '" + near + "'?)").orElse(""));
        }
        if (stage.before().equals(Stage.TERRAIN.keyword())) {
            return Optional.of("cannot come before the terrain");
        }
        if (isInCircle(stage, others)) {
            return Optional.of("would have to come before itself");
        }
        return Stream.concat(stage.reads().stream(), stage.writes().stream()).filter(name -> !CityPart.isName(name))
                .findFirst().map(name -> "names '" + name + "', which is no part of a city and no attachment")
                .or(() -> readTooEarly(stage, others));
    }

    private static Optional<String> readTooEarly(DeclaredStage stage, List<DeclaredStage> all) {
        List<DeclaredStage> order = ordered(all.stream().filter(other -> !isInCircle(other, all)).toList());
        List<DeclaredStage> earlier = order.subList(0, order.indexOf(stage));
        return stage.reads().stream().filter(name -> CityPart.named(name).isPresent())
                .filter(name -> earlier.stream().noneMatch(other -> other.writes().contains(name))).findFirst()
                .map(name -> "reads '" + name + "', but comes before the stage that writes that");
    }

    private static boolean isInCircle(DeclaredStage stage, List<DeclaredStage> all) {
        Set<DeclaredStage> reached = new HashSet<>();
        Deque<DeclaredStage> due = new ArrayDeque<>(predecessors(stage, all));
        while (!due.isEmpty()) {
            DeclaredStage earlier = due.poll();
            if (reached.add(earlier)) {
                due.addAll(predecessors(earlier, all));
            }
        }
        return reached.contains(stage) && !stage.isAmongFirstSix();
    }

    /** The first six keep their order. Each other comes as late as it may, and ties go by name. */
    static List<DeclaredStage> ordered(List<DeclaredStage> stages) {
        Set<DeclaredStage> order = new LinkedHashSet<>();
        for (Stage name : Stage.values()) {
            stages.stream().filter(stage -> stage.is(name)).forEach(stage -> append(stage, stages, order));
        }
        stages.forEach(stage -> append(stage, stages, order));
        return List.copyOf(order);
    }

    private static void append(DeclaredStage stage, List<DeclaredStage> all, Set<DeclaredStage> order) {
        if (!order.contains(stage)) {
            predecessors(stage, all).forEach(earlier -> append(earlier, all, order));
            order.add(stage);
        }
    }

    /** Those that ask to come before it, and those that write an attachment which it only reads. */
    private static List<DeclaredStage> predecessors(DeclaredStage stage, List<DeclaredStage> all) {
        List<String> awaited = stage.reads().stream()
                .filter(name -> Attachments.isName(name) && !stage.writes().contains(name)).toList();
        return all.stream()
                .filter(other -> other.before().equals(stage.id()) || !Collections.disjoint(other.writes(), awaited))
                .toList();
    }
}
