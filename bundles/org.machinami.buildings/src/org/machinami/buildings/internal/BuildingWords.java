package org.machinami.buildings.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.Enumerator;
import org.machinami.core.Parameter;
import org.machinami.core.Table;
import org.machinami.core.TableLayout;
import org.machinami.core.TableLayout.Column;
import org.machinami.core.TableLayout.Kind;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary.Word;
import org.machinami.model.city.FittingKind;
import org.machinami.model.city.Material;
import org.machinami.model.city.Roof;
import org.machinami.model.city.Window;

/** What a {@code buildings} table may hold. */
final class BuildingWords {
    static final String WHERE = "where";
    static final String FLOORS = "floors";
    static final String FLOOR_HEIGHT = "floorHeight";
    static final String SIDE = "side";
    static final String SHAPE = "shape";
    static final String ANNEXES = "annexes";
    static final String TIERS = "tiers";
    static final String TIER_CHANCE = "tierChance";
    static final String ROOF = "roof";
    static final String WINDOWS = "windows";
    static final String BAY_WIDTH = "bayWidth";
    static final String GLAZING = "glazing";
    static final String VARIETY = "variety";
    static final String WALLS = "walls";
    static final String COLOURS = "colours";
    static final String ROOF_COLOURS = "roofColours";
    static final String MODEL = "model";
    static final String SAMPLE = "sample";
    static final String SAMPLE_SIDE = "sampleSide";

    private static final Map<String, Integer> NAMED_COLOURS = new TreeMap<>(Map.ofEntries(Map.entry("white", 0xECEAE4),
            Map.entry("cream", 0xE8DCC0), Map.entry("beige", 0xCDB999), Map.entry("ochre", 0xC79E5E),
            Map.entry("pink", 0xDDB8A6), Map.entry("red", 0xA2523C), Map.entry("brown", 0x77563F),
            Map.entry("silver", 0xC3C6C8), Map.entry("grey", 0x94979A), Map.entry("slate", 0x565D68),
            Map.entry("charcoal", 0x3B3D42), Map.entry("blue", 0x48658A), Map.entry("sky", 0xA9BFCF),
            Map.entry("green", 0x5B8573)));
    private static final List<String> COLOUR_NAMES = List.copyOf(NAMED_COLOURS.keySet());

    static final TableLayout LAYOUT = new TableLayout("type", List.of(), List.of(
            Column.numbers(FLOORS, Kind.WHOLE_RANGE, Unit.NONE, 1, 300, "How many floors it may have."),
            Column.numbers(WHERE, Kind.FORMULA, Unit.NONE, 0, 1e9, "Its weight among the types on a lot."),
            Column.numbers(FLOOR_HEIGHT, Kind.RANGE, Unit.METRE, 2, 30, "From floor to floor."),
            Column.numbers(SIDE, Kind.RANGE, Unit.METRE, 2, 1000, "The least and the most of its main wing's sides."),
            Column.words(SHAPE, Kind.WORDS, List.of("box", "round"), "Its ground plan."),
            Column.numbers(ANNEXES, Kind.WHOLE_RANGE, Unit.NONE, 0, 8, "How many annexes it has if there is room."),
            Column.numbers(TIERS, Kind.WHOLE_RANGE, Unit.NONE, 0, 3, "How often it steps back."),
            Column.numbers(TIER_CHANCE, Kind.FORMULA, Unit.NONE, 0, 1, "The probability that it steps back at all."),
            Column.words(ROOF, Kind.WORDS, literals(Stream.concat(Roof.VALUES.stream(), FittingKind.VALUES.stream())),
                    "Shapes of roof with weights, and fittings with probabilities."),
            Column.words(WINDOWS, Kind.WORDS, literals(Window.VALUES.stream()), "Kinds of window, with weights."),
            Column.numbers(BAY_WIDTH, Kind.RANGE, Unit.METRE, 1.5, 30, "How much wall one window takes."),
            Column.numbers(GLAZING, Kind.RANGE, Unit.NONE, 0, 1, "The share of the bays that have a window."),
            Column.numbers(VARIETY, Kind.RANGE, Unit.NONE, 0, 1, "How much its windows differ in size."),
            Column.words(WALLS, Kind.WORDS, literals(Material.VALUES.stream()), "Materials, with weights."),
            Column.words(COLOURS, Kind.COLOURS, COLOUR_NAMES, "The colours of its walls, with weights."),
            Column.words(ROOF_COLOURS, Kind.COLOURS, COLOUR_NAMES, "The colours of its roof, with weights."),
            Column.words(MODEL, Kind.FILE, List.of(), "An OBJ or glTF file that stands in place of a generated shape."),
            Column.words(SAMPLE, Kind.WORDS, List.of("rectangle", "notched", "trapezoid"),
                    "The lot that the catalogue shows it on."),
            Column.numbers(SAMPLE_SIDE, Kind.FORMULA, Unit.METRE, 8, 1000, "The frontage of that lot.")),
            List.of(new Word("coherence", ValueType.NUMBER,
                    "The probability that a wall has the windows of the first."),
                    new Word("sideGap", ValueType.LENGTH, "Between a wall and a neighbour's lot; at least 0.5 m."),
                    new Word("maxFoundation", ValueType.LENGTH,
                            "The most that a ground floor may lie above the ground."),
                    new Word("occupancy", ValueType.NUMBER, "The share of a block's lots that are built on."),
                    new Word("construction", ValueType.NUMBER,
                            "The probability in a year that a free lot is built on."),
                    new Word("renewal", ValueType.NUMBER, "The probability in a year that a building is rebuilt."),
                    new Word("clearance", ValueType.NUMBER,
                            "The probability in a year that a block is cleared and cut into new lots."),
                    new Word("field", ValueType.BOOL, "Whether land that no street reaches is a field."),
                    new Word("park", ValueType.BOOL, "Whether it is a park, if no field. The rest are yards.")));

    static final Parameter<Table> TYPES = Parameter.table("types", LAYOUT, "The types of building.").sensing(
            "a buildings table sees its lot, what is planned there, and the block's states",
            List.of(LotSensors.VOCABULARY.sensors())).reviewedBy(LotSensors::objection);

    private BuildingWords() {
    }

    private static List<String> literals(Stream<? extends Enumerator> values) {
        return values.map(Enumerator::getLiteral).toList();
    }

    /** @param text a name or {@code #rrggbb} */
    static int colour(String text) {
        Integer named = NAMED_COLOURS.get(text);
        return named != null ? named : Integer.parseInt(text.substring(1), 16);
    }
}
