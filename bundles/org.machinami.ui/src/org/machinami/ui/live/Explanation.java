package org.machinami.ui.live;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.machinami.core.Location;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.dsl.compiler.Words;
import org.machinami.dsl.ide.services.LibraryFiles;
import org.machinami.dsl.ui.editor.RuleFiles;
import org.machinami.lsystem.engine.Definition;
import org.machinami.lsystem.engine.Firing;
import org.machinami.model.Blocks;
import org.machinami.model.city.Building;
import org.machinami.model.city.Element;
import org.machinami.model.city.Origin;
import org.machinami.registry.Extensions;
import org.machinami.ui.shared.Shown;

/**
 * One line of the answer to why an element is there, with the lines under it.
 *
 * @param source where a click on it leads
 */
record Explanation(String what, String value, Optional<Location> source, List<Explanation> details) {
    private static final MathContext DIGITS = new MathContext(4);

    private static Explanation plain(String what, String value) {
        return new Explanation(what, value, Optional.empty(), List.of());
    }

    /** A model records a rule's file relative to the one that was run, which lies beside it or one folder up. */
    static Path source(Shown shown, Origin origin) {
        if (Extensions.libraryNames().contains(origin.getSource())) {
            return LibraryFiles.pathOf(origin.getSource());
        }
        Path beside = shown.file().resolveSibling(origin.getSource());
        return Files.exists(beside) ? beside : shown.file().resolveSibling("..").resolve(origin.getSource())
                .normalize();
    }

    /** From the rule that made it back to the axiom. A building's goes on with the road that closed its block. */
    static List<Explanation> of(Shown shown, Element element) {
        List<Firing> chain = shown.generation().map(generation -> generation.chain(element)).orElse(List.of());
        List<Explanation> lines = new ArrayList<>();
        if (chain.isEmpty()) {
            lines.add(Optional.ofNullable(element.getOrigin())
                    .map(origin -> new Explanation(origin.getRule(), "year " + element.getYear(),
                    Optional.of(Location.of(source(shown, origin), origin.getLine(), 1)), List.of()))
                            .orElse(plain("made by an edit", "year " + element.getYear())));
        }
        String clock = shown.clock().toLowerCase(Locale.ROOT) + " ";
        for (int first = 0, end = 1; first < chain.size(); first = end++) {
            while (first > 0 && end < chain.size() && chain.get(end).rule() == chain.get(first).rule()) {
                end++;
            }
            List<Explanation> run = chain.subList(first, end).stream()
                    .map(firing -> of(firing, clock + (element instanceof Building ? element.getYear()
                    : firing.step()))).toList();
            lines.add(run.size() == 1 ? run.get(0) : new Explanation(chain.get(first).rule().name() + ", " + run.size()
                    + " times", clock + chain.get(end - 1).step() + " to " + chain.get(first).step(), run.get(0)
                    .source(), run));
        }
        if (element instanceof Building building) {
            Optional.ofNullable(building.getLot().getBlock())
                    .ifPresent(block -> lines.add(new Explanation("block " + block.getId() + Blocks.plan(block,
                    building.getYear()).map(plan -> ", planned for " + plan.getUse().getLiteral()).orElse(""),
                            "year " + block.getYear(), Optional.empty(), of(shown, block))));
        }
        return lines;
    }

    private static Explanation of(Firing firing, String when) {
        List<Explanation> details = new ArrayList<>();
        IntStream.range(0, firing.rivals().size()).boxed().sorted(Comparator.comparingDouble(i -> -firing.odds()[i]))
                .forEach(i -> details.add(new Explanation((firing.rivals().get(i) == firing.rule() ? "\u2713 " : "")
                + firing.rivals().get(i).name(), percent(firing.odds()[i]),
                Optional.of(Location.of(firing.rivals().get(i).position())), List.of())));
        double rest = 1 - IntStream.range(0, firing.odds().length).mapToDouble(i -> firing.odds()[i]).sum();
        if (rest > 1e-5) {
            details.add(0, plain("no change", percent(rest)));
        }
        Map<String, Vocabulary.Word> sensors = firing.names().isEmpty() ? Map.of() : Sensors.ALL;
        List<Explanation> values = new ArrayList<>();
        for (int i = 0; i < firing.names().size(); i++) {
            Object name = firing.names().get(i);
            Object label = name instanceof Definition definition ? definition.label() : sensors.get(name);
            if (label instanceof Vocabulary.Word word) {
                values.add(plain(word.name() + " = " + format(firing.values()[i], word.type()), ""));
            }
        }
        List<Explanation> barred = details.stream().filter(line -> line.value().equals(percent(0))).toList();
        details.removeAll(barred);
        if (!barred.isEmpty()) {
            details.add(new Explanation(barred.size() + " that could not fire", percent(0), Optional.empty(), barred));
        }
        if (!values.isEmpty()) {
            details.add(0, new Explanation(values.stream().map(Explanation::what)
                    .sorted(Comparator.comparingInt(String::length)).collect(Collectors.joining(", ")), "variables",
                    Optional.empty(), values));
        }
        return new Explanation(firing.rule().name() + (firing.subject().isEmpty() ? "" : ", on " + firing.subject()),
                when, Optional.of(Location.of(firing.rule().position())), firing.subject().isEmpty() ? List.of()
                        : details);
    }

    /** Loaded when first needed. */
    private static final class Sensors {
        static final Map<String, Vocabulary.Word> ALL = Words.sensors();
    }

    static String percent(double share) {
        return new BigDecimal(100 * share, new MathContext(3)).stripTrailingZeros().toPlainString() + " %";
    }

    private static String format(double value, ValueType type) {
        Unit unit = Unit.all().stream().filter(each -> each.type().equals(type) && !type.equals(ValueType.NUMBER))
                .findFirst().orElse(Unit.NONE);
        return type.isTruth() ? Boolean.toString(value != 0) : (unit.express(value).round(DIGITS).stripTrailingZeros()
                .toPlainString() + " " + unit.symbol()).strip();
    }

    /** Shows the line in its editor. */
    void open() {
        source.ifPresent(location -> RuleFiles.open(LibraryFiles.pathOf(location.file())).ifPresent(editor -> {
            String text = editor.viewer().getDocument().get();
            Pattern.compile("(?m)^\\h*(\\V*)").matcher(text).results().skip(location.line() - 1L).findFirst()
                    .ifPresent(line -> editor.selectAndReveal(line.start(1), line.group(1).length()));
        }));
    }
}
