package org.machinami.traffic.demand;

import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.machinami.core.GenerationContext;
import org.machinami.core.Generator;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.core.Table;
import org.machinami.core.TableLayout;
import org.machinami.core.TableLayout.Column;
import org.machinami.core.TableLayout.Kind;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.core.Vocabulary.Word;
import org.machinami.lsystem.Seeds;
import org.machinami.model.city.Building;
import org.machinami.model.city.City;
import org.machinami.model.city.CityFactory;
import org.machinami.model.city.Demand;
import org.machinami.model.city.Link;
import org.machinami.model.city.Purpose;
import org.machinami.model.city.TypeWeight;
import org.machinami.text.Spelling;
import org.machinami.traffic.network.Place;

/**
 * Works out a {@code traffic} table for a city, and keeps the result in the model, so that a saved model can be
 * simulated.
 */
public final class DemandTable implements Generator {
    /** A purpose has a weight for each quarter of an hour. */
    static final int QUARTERS = 96;
    static final String OTHER = "other";

    private static final List<String> USUAL = List.of(Place.ROAD, OTHER);
    private static final TableLayout LAYOUT = new TableLayout("purpose", List.of(), List.of(
            Column.words("from", Kind.NAMES, USUAL, "The types of building where it starts, with weights."),
            Column.words("to", Kind.NAMES, USUAL, "The types where it ends, with weights."),
            Column.numbers("walking", Kind.FORMULA, Unit.NONE, 0, 1e9, "Its weight among people's trips at an hour."),
            Column.numbers("driving", Kind.FORMULA, Unit.NONE, 0, 1e9, "Its weight among cars' trips at an hour."),
            Column.numbers("walkReach", Kind.FORMULA, Unit.METRE, 10, 1e6, "Where a destination has half its pull."),
            Column.numbers("driveReach", Kind.FORMULA, Unit.METRE, 10, 1e6, "The same for cars.")),
            List.of(new Word("rank", ValueType.NUMBER, "A building's pull on trips."),
                    new Word("roadRank", ValueType.NUMBER, "A road's pull on trips, for each 100 m."),
                    new Word("secondBest", ValueType.NUMBER,
                            "The probability that a sense of direction takes the second best link."),
                    new Word("green", ValueType.TIME, "How long each phase of a signal is green; 5 s to 2 min.")));
    private static final Parameter<Table> PURPOSES = Parameter.table("purposes", LAYOUT, "The ranks and the purposes.")
            .sensing("a traffic table sees a building's size and block, a road's class, and the hour",
                    List.of(DemandSenses.words()));

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(PURPOSES);
    }

    @Override
    public Vocabulary vocabulary() {
        return new Vocabulary(DemandSenses.words(), List.of(), List.of());
    }

    @Override
    public void generate(GenerationContext context) {
        City city = context.city();
        DemandSenses senses = new DemandSenses(city);
        Table.Bound table = context.get(PURPOSES).bind(senses);
        if (table.rows().isEmpty()) {
            throw new InputException("missing-row", context.location(),
                    "the table has no purposes; add a row, or extend 'Weekday' of std.traffic");
        }
        for (Building building : city.getBuildings()) {
            context.progress(0.5);
            senses.moveTo(building, context.location());
            table.moveTo(Seeds.split(context.seed(), building.getId().hashCode()));
            building.setRank(within(context, "rank", table.setting("rank", 1), 0, 1e9));
        }
        for (Link link : city.getLinks()) {
            senses.moveTo(link, context.location());
            table.moveTo(Seeds.split(context.seed(), link.getId().hashCode()));
            link.setRank(within(context, "roadRank", table.setting("roadRank", 0), 0, 1e9));
        }
        Demand demand = CityFactory.eINSTANCE.createDemand();
        senses.moveAway(context.location());
        table.moveTo(context.seed());
        demand.setSecondBest(within(context, "secondBest", table.setting("secondBest", 0), 0, 1));
        demand.setGreen(within(context, "green", table.setting("green", demand.getGreen()), 5, 120));
        table.rows().forEach(row -> demand.getPurposes().add(purpose(context, table, senses, row)));
        city.setDemand(demand);
        warnOfMisspelling(context, table.rows());
    }

    private static double within(GenerationContext context, String name, DoubleSupplier formula, double min,
            double max) {
        double value = formula.getAsDouble();
        Parameter.Range range = new Parameter.Range(Unit.NONE, min, max);
        if (!range.contains(value)) {
            throw new InputException("out-of-range", context.location(),
                    "the table's '" + name + "' is " + Unit.NONE.format(value) + "; keep it in " + range);
        }
        return Math.rint(value * 1e4) / 1e4;
    }

    private static Purpose purpose(GenerationContext context, Table.Bound table, DemandSenses senses, Table.Row row) {
        if (row.cell("from").isEmpty() || row.cell("to").isEmpty()) {
            throw new InputException("wrong-cell", row.location(),
                    "'" + row.key() + "' needs both 'from' and 'to'; name types of building, 'road' or 'other'");
        }
        Purpose purpose = CityFactory.eINSTANCE.createPurpose();
        purpose.setName(row.key());
        senses.moveAway(row.location());
        table.moveTo(context.seed());
        row.cell("from").forEach(entry -> purpose.getOrigins().add(weight(entry)));
        row.cell("to").forEach(entry -> purpose.getDestinations().add(weight(entry)));
        purpose.setWalkReach(row.formula("walkReach", 0).getAsDouble());
        purpose.setDriveReach(row.formula("driveReach", 0).getAsDouble());
        float[] rates = new float[2 * QUARTERS];
        for (int i = 0; i < rates.length; i++) {
            senses.moveTo((i % QUARTERS + 0.5) / 4, row.location());
            table.moveTo(Seeds.split(context.seed(), i));
            rates[i] = (float) row.formula(i < QUARTERS ? "walking" : "driving", 1).getAsDouble();
        }
        purpose.setRates(rates);
        return purpose;
    }

    private static TypeWeight weight(Table.Entry entry) {
        TypeWeight weight = CityFactory.eINSTANCE.createTypeWeight();
        weight.setType(entry.text());
        weight.setWeight(entry.low().getAsDouble());
        return weight;
    }

    /** A table may name types that a city lacks, so only a near miss is worth a word. */
    private static void warnOfMisspelling(GenerationContext context, List<Table.Row> rows) {
        Set<String> types = Stream.concat(USUAL.stream(), context.city().getBuildings().stream().map(Building::getType))
                .collect(Collectors.toSet());
        rows.stream().flatMap(row -> Stream.concat(row.cell("from").stream(), row.cell("to").stream()))
                .filter(entry -> !types.contains(entry.text()) && entry.location().file().endsWith(".city"))
                .forEach(entry -> Spelling.nearest(entry.text(), types)
                        .ifPresent(near -> context.warn("unknown-name", entry.location(),
                                "no building is of the type '" + entry.text() + "'; did you mean '" + near + "'?")));
    }
}
