package org.machinami.districts.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.machinami.core.Parameter;
import org.machinami.core.Table;
import org.machinami.core.TableLayout;
import org.machinami.core.TableLayout.Column;
import org.machinami.core.TableLayout.Kind;
import org.machinami.core.Unit;
import org.machinami.core.Usage;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.core.Vocabulary.Word;
import org.machinami.model.Gene;

/** What a {@code districts} table may hold. */
final class DistrictWords {
    static final String VALUE = "value";
    static final String WEIGHT = "weight";
    static final String CLASH = "clash";
    static final String TARGET = "target";

    static final TableLayout LAYOUT = new TableLayout("gene", List.of(
            gene(Gene.FOOTPRINT, ValueType.AREA, "The mean ground area of a building."),
            gene(Gene.FOOTPRINT_SPREAD, ValueType.NUMBER, "Its standard deviation over that mean."),
            gene(Gene.HEIGHT, ValueType.LENGTH, "The mean height of a building."),
            gene(Gene.HEIGHT_SPREAD, ValueType.NUMBER, "Its standard deviation over that mean."),
            gene(Gene.SETBACK, ValueType.LENGTH, "The mean distance from a wall to the street."),
            gene(Gene.SETBACK_SPREAD, ValueType.NUMBER, "Its standard deviation over that mean."),
            gene(Gene.COVERAGE, ValueType.NUMBER, "The share of a lot that may be built on.")),
            List.of(Column.numbers(VALUE, Kind.OF_KEY, Unit.NONE, 0, 1e6, "The gene's value at a 'level' from 0 to 1."),
                    Column.numbers(WEIGHT, Kind.FORMULA, Unit.NONE, 0, 1e6, "W_k. The weights are scaled to sum to 1."),
                    Column.numbers(CLASH, Kind.FORMULA, Unit.NONE, 0, 1,
                            "F_k: the violation when neighbours' levels are a 'difference' apart."),
                    Column.numbers(TARGET, Kind.OF_KEY, Unit.NONE, 0, 1e6, "The value that a block would like.")),
            List.of(number("a", "The weight of C1, the clashes between neighbours."),
                    number("b", "The weight of C2, the faults within blocks."),
                    number("p", "The weight in C2 of a footprint and a height that are no allowed pair."),
                    number("q", "The weight in C2 of a block on which nothing can be built."),
                    condition("allowed", "Whether a footprint and a height go together."),
                    condition("buildable", "Whether a block has room for a footprint at a coverage."),
                    condition("commercial", "Whether a footprint and a height make a block commerce."),
                    condition("industrial", "Whether they make it industry, if not commerce. The rest is living."),
                    number("commerceShare", "The share of the blocks that become commerce."),
                    number("industryShare", "The share of the blocks that become industry."),
                    number("commerceSuits", "How well a block suits commerce."),
                    number("industrySuits", "How well a block suits industry."),
                    number("pull", "The weight of the distance between genes and their targets.")));

    static final Parameter<Table> OBJECTIVE = Parameter.table("objective", LAYOUT, "The genes and their fitness.")
            .sensing("a districts table sees the genes, and the states, area and place of a block",
                    List.of(DistrictTable.VOCABULARY.sensors()))
            .reviewedBy(DistrictWords::objection);
    private static final Set<String> CONDITIONS = Set.of("allowed", "buildable", "commercial", "industrial");
    private static final Set<String> SAME_FOR_ALL = Set.of(WEIGHT, CLASH, "a", "b", "p", "q", "commerceShare",
            "industryShare", "pull");

    private DistrictWords() {
    }

    private static Optional<String> objection(Usage usage) {
        String sensor = usage.sensor();
        String slot = usage.slot();
        Optional<String> home = switch (sensor) {
            case "level", "difference" -> Optional.of("a gene's 'value' and 'clash'")
                    .filter(text -> !slot.equals(VALUE) && !slot.equals(CLASH));
            case "footprint", "height", "coverage" -> Optional.of("allowed, buildable, commercial and industrial")
                    .filter(text -> !CONDITIONS.contains(slot));
            case "isLiving", "isCommerce", "isIndustry" -> Optional.of("a gene's 'target'")
                    .filter(text -> !slot.equals(TARGET));
            case "year", "random" -> Optional.empty();
            default -> Optional.of("what is worked out for each block; '" + slot + "' is one number for all of them")
                    .filter(text -> SAME_FOR_ALL.contains(slot));
        };
        return home.map(text -> "'" + sensor.replace(Vocabulary.LAYER_PREFIX, "") + "' has a value only in " + text
                + "; leave it out here");
    }

    private static Word gene(Gene gene, ValueType type, String description) {
        return new Word(gene.label(), type, description);
    }

    private static Word number(String name, String description) {
        return new Word(name, ValueType.NUMBER, description);
    }

    private static Word condition(String name, String description) {
        return new Word(name, ValueType.BOOL, description);
    }
}
