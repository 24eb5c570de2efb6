package org.machinami.ui.gl.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.machinami.core.Buildings;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.city.Block;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.model.city.Lot;
import org.machinami.model.city.Origin;
import org.machinami.model.city.Use;
import org.machinami.ui.gl.internal.render.SceneBatches;
import org.machinami.ui.shared.CurrentCity;

/** What the colours of roads and buildings tell. */
enum ColourScheme {
    MATERIAL("Material"), USE("Use"), HEIGHT("Height"), AGE("Age"), RULE("Rule");

    private static final int[] USES = {0xE0A868, 0xD1506A, 0x7C77B5};
    /** From light to dark, so that the order shows to any eye. */
    private static final int[] RAMP = {0xFBEF7A, 0xF8BC4C, 0xEE8442, 0xD1505A, 0x97348A, 0x4B2A86};
    private static final int[] KINDS = {0xE8962E, 0x3F8FD2, 0x2FA56F, 0xD8483F, 0x9865C4, 0xE5D03C, 0x56C4CC, 0xDE7FB4,
            0x8A5A38, 0x9CC44C, 0x2A4C9C, 0x8C2448};
    private static final int[] METRES = {0, 8, 12, 20, 35, 60};
    private static final int OPAQUE = 0xFF000000;

    private final String label;

    /** @param colours for each element, as the renderer takes them */
    record Key(int[] colours, Map<String, Integer> legend) {
    }

    ColourScheme(String label) {
        this.label = label;
    }

    String label() {
        return label;
    }

    /** The classes are the same in every year of a city. */
    Key key(SceneBatches exhibit) {
        if (this == MATERIAL) {
            return new Key(new int[0], Map.of());
        }
        int[] steps = this == HEIGHT ? METRES : IntStream.range(0, RAMP.length)
                .map(i -> i * Math.max(1, (int) Math.ceil((double) exhibit.city().getLastYear() / RAMP.length)))
                .toArray();
        Map<String, Integer> legend = switch (this) {
            case USE -> legend(Use.VALUES.stream().map(Use::getLiteral).toList(), USES);
            case RULE -> legend(commonestRules(exhibit.city()), KINDS);
            default -> legend(IntStream.range(0, steps.length).mapToObj(i -> range(steps, i)).toList(), RAMP);
        };
        return new Key(exhibit.elements().stream().mapToInt(element -> classOf(element, exhibit.year(), steps)
                .map(name -> OPAQUE | legend.getOrDefault(name, KINDS[KINDS.length - 1])).orElse(0)).toArray(), legend);
    }

    /** Some elements bright, and all else grey. */
    static Key lit(SceneBatches exhibit, Set<Element> lit) {
        return new Key(exhibit.elements().stream().mapToInt(element -> lit.contains(element) ? OPAQUE | CurrentCity.LIT
                : 0).toArray(), Map.of());
    }

    private static Map<String, Integer> legend(List<String> names, int[] colours) {
        Map<String, Integer> legend = new LinkedHashMap<>();
        names.forEach(name -> legend.put(name, colours[legend.size()]));
        return legend;
    }

    private static List<String> commonestRules(City city) {
        Map<String, Long> counts = Stream.<Element>concat(city.getLinks().stream(), city.getBuildings().stream())
                .flatMap(element -> rule(element).stream())
                .collect(Collectors.groupingBy(rule -> rule, TreeMap::new, Collectors.counting()));
        Stream<String> rules = counts.keySet().stream()
                .sorted(Comparator.comparingLong(rule -> -counts.getOrDefault(rule, 0L)));
        return (counts.size() <= KINDS.length ? rules : Stream.concat(rules.limit(KINDS.length - 1),
                Stream.of("other rules"))).toList();
    }

    private static Optional<String> rule(Element element) {
        return Optional.ofNullable(element.getOrigin()).map(Origin::getRule);
    }

    private Optional<String> classOf(Element element, int year, int[] steps) {
        Optional<Block> holder = element instanceof Block block ? Optional.of(block) : Optional.empty();
        if (element instanceof Building building) {
            holder = Optional.ofNullable(building.getLot()).map(Lot::getBlock);
        }
        Optional<BlockPlan> plan = holder.flatMap(block -> Blocks.plan(block, year));
        return switch (this) {
            case USE -> plan.map(known -> known.getUse().getLiteral());
            case HEIGHT -> (element instanceof Building building ? Optional.of(Buildings.height(building))
                    : plan.map(Gene.HEIGHT::of)).map(height -> rangeOf(steps, height));
            case AGE -> Optional.of(rangeOf(steps, year - element.getYear()));
            default -> element instanceof Block ? Optional.empty() : rule(element);
        };
    }

    private String rangeOf(int[] steps, double value) {
        return range(steps, (int) Arrays.stream(steps).skip(1).filter(step -> step <= value).count());
    }

    private String range(int[] steps, int i) {
        String unit = this == HEIGHT ? " m" : " years";
        return i + 1 < steps.length ? steps[i] + "\u2013" + steps[i + 1] + unit : steps[i] + unit + " or more";
    }
}
