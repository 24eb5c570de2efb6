package org.machinami.districts.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.BlockSite;
import org.machinami.core.GenerationContext;
import org.machinami.core.InputException;
import org.machinami.core.SensorTable;
import org.machinami.core.Table;
import org.machinami.core.Unit;
import org.machinami.core.ValueType;
import org.machinami.core.Vocabulary;
import org.machinami.lsystem.RuleException;
import org.machinami.lsystem.Seeds;
import org.machinami.lsystem.Sensor;
import org.machinami.model.Blocks;
import org.machinami.model.Gene;
import org.machinami.model.city.BlockPlan;
import org.machinami.model.city.Use;

/** Reads a {@code districts} table for the blocks of one year. */
final class DistrictTable {
    private static final SensorTable<DistrictTable> SENSORS = new SensorTable<DistrictTable>()
            .add("level", ValueType.NUMBER, "In a gene's value: its level, from 0 to 1.", at -> at.fraction)
            .add("difference", ValueType.NUMBER, "In a gene's clash: how far two neighbours' levels are apart, 0 to 1.",
                    at -> at.fraction)
            .add(Gene.FOOTPRINT.label(), ValueType.AREA, "The ground area of a building, as planned.",
                    at -> at.value(at.genome, Genome.FOOTPRINT))
            .add(Gene.HEIGHT.label(), ValueType.LENGTH, "The height of a building, as planned.",
                    at -> at.value(at.genome, Genome.HEIGHT))
            .add(Gene.COVERAGE.label(), ValueType.NUMBER, "The share of a lot that may be built on.",
                    at -> at.value(at.genome, Genome.COVERAGE))
            .flag("isLiving", "Whether the block's use is living.", at -> at.use == Use.LIVING)
            .flag("isCommerce", "Whether the block's use is commerce.", at -> at.use == Use.COMMERCE)
            .flag("isIndustry", "Whether the block's use is industry.", at -> at.use == Use.INDUSTRY);

    static final Vocabulary VOCABULARY = new Vocabulary(
            Stream.concat(SENSORS.words().stream(), BlockSite.words().stream()).toList(), List.of(), List.of());

    private final GenerationContext context;
    private final BlockSite site;
    private final Table.Bound table;
    private final List<Table.Row> genes = new ArrayList<>();
    private final double[][] values = new double[Genome.GENES][Genome.LEVELS];
    /** Whether a gene's value senses its block or the year, so that the values are those of the block at hand. */
    private boolean valuesVary;
    private boolean hasSensedSite;
    private double fraction;
    private int genome;
    private Use use = Use.LIVING;
    private long seed;

    DistrictTable(GenerationContext context) {
        this.context = context;
        site = new BlockSite(context.city());
        Table written = context.get(DistrictWords.OBJECTIVE);
        table = written.bind(name -> {
            Sensor own = SENSORS.find(name, this);
            return own != null ? own : siteSensor(name);
        });
        for (Gene gene : Gene.values()) {
            genes.add(table.rows().stream()
                    .filter(row -> row.key().equals(gene.label()) && !row.cell(DistrictWords.VALUE).isEmpty())
                    .findFirst().orElseThrow(() -> new InputException("missing-row", context.location(), "the table '"
                            + written.name() + "' gives no value for the gene '" + gene.label() + "'; add it, or "
                            + "extend 'Mixed' of std.districts")));
        }
        try {
            workOutValues();
        } catch (RuleException e) {
            // No block is at hand yet, and its area of 0 may be the cause.
            if (!hasSensedSite) {
                throw e;
            }
        }
        valuesVary = hasSensedSite;
    }

    private @Nullable Sensor siteSensor(String name) {
        Sensor sensor = site.sensor(name);
        return sensor == null ? null : arguments -> {
            hasSensedSite = true;
            return sensor.read(arguments);
        };
    }

    private void workOutValues() {
        Arrays.setAll(values, gene -> byLevel(genes.get(gene).formula(DistrictWords.VALUE, 0)));
    }

    /** What the levels of a block's genes stand for. */
    double[] values(StandingBlocks survey, int block, int levels) {
        if (valuesVary) {
            moveTo(survey, block);
        }
        return IntStream.range(0, Genome.GENES).mapToDouble(gene -> value(levels, gene)).toArray();
    }

    private double value(int levels, int gene) {
        return values[gene][Genome.level(levels, gene)];
    }

    private double[] byLevel(DoubleSupplier formula) {
        double[] results = new double[Genome.LEVELS];
        for (int level = 0; level < results.length; level++) {
            fraction = (double) level / (Genome.LEVELS - 1);
            table.moveTo(seed);
            results[level] = formula.getAsDouble();
        }
        return results;
    }

    private void moveTo(StandingBlocks survey, int block) {
        StandingBlocks.Measures measures = survey.measures().get(block);
        site.moveTo(survey.blocks().get(block), measures.area(), measures.centroid(), survey.year());
        seed = Seeds.split(context.seed(), survey.blocks().get(block).getId().hashCode());
        if (valuesVary) {
            workOutValues();
        }
        table.moveTo(seed);
    }

    private double setting(String name, double otherwise) {
        double value = table.setting(name, otherwise).getAsDouble();
        if (value < 0) {
            throw new InputException("out-of-range", context.location(),
                    "the table's '" + name + "' is " + Unit.NONE.format(value) + "; keep it at 0 or above");
        }
        return value;
    }

    private double[] weights() {
        double[] weights = genes.stream().mapToDouble(row -> row.formula(DistrictWords.WEIGHT, 1).getAsDouble())
                .toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> sum == 0 ? 0 : weight / sum).toArray();
    }

    Objective objective(StandingBlocks survey) {
        moveTo(survey, 0);
        double[] weights = weights();
        double[][] clashes = new double[Genome.GENES][];
        for (int gene = 0; gene < clashes.length; gene++) {
            double weight = weights[gene];
            List<Table.Entry> written = genes.get(gene).cell(DistrictWords.CLASH);
            clashes[gene] = Arrays.stream(byLevel(written.isEmpty() ? () -> fraction : written.get(0).low()))
                    .map(clash -> weight * clash).toArray();
        }
        long[] allowed = pairs(survey, "allowed", 1, Genome.HEIGHT);
        long[] buildable = pairs(survey, "buildable", 1, Genome.COVERAGE);
        long[] commercial = pairs(survey, "commercial", 0, Genome.HEIGHT);
        long[] industrial = pairs(survey, "industrial", 0, Genome.HEIGHT);
        moveTo(survey, 0);
        return new Objective(setting("a", 0.3), setting("b", 0.7), setting("p", 0.5), setting("q", 0.5), clashes,
                survey.neighbours(), IntStream.range(0, survey.size())
                        .mapToObj(i -> new Objective.Limits(allowed[i], buildable[i], commercial[i], industrial[i]))
                        .toList());
    }

    /** By block: the levels of the footprint and another gene for which a condition holds. */
    private long[] pairs(StandingBlocks survey, String name, double otherwise, int other) {
        DoubleSupplier condition = table.setting(name, otherwise);
        long[] pairs = new long[survey.size()];
        for (int block = 0; block < pairs.length; block++) {
            moveTo(survey, block);
            for (int pair = 0; pair < Long.SIZE; pair++) {
                genome = Genome.with(Genome.with(0, Genome.FOOTPRINT, pair / Genome.LEVELS), other,
                        pair % Genome.LEVELS);
                table.moveTo(seed);
                pairs[block] |= condition.getAsDouble() != 0 ? 1L << pair : 0;
            }
            if (block == 0 && !site.wasRead()) {
                Arrays.fill(pairs, pairs[0]);
                break;
            }
        }
        return pairs;
    }

    /** The use of each block, in the table's mix. */
    Use[] uses(StandingBlocks survey) {
        double[][] suitabilities = new double[Use.VALUES.size()][survey.size()];
        double[] shares = new double[Use.VALUES.size()];
        for (Use each : List.of(Use.COMMERCE, Use.INDUSTRY)) {
            moveTo(survey, 0);
            shares[each.getValue()] = setting(each.getLiteral() + "Share", 0);
            DoubleSupplier suits = table.setting(each.getLiteral() + "Suits", 0);
            for (int block = 0; block < survey.size(); block++) {
                moveTo(survey, block);
                suitabilities[each.getValue()][block] = suits.getAsDouble();
            }
        }
        if (Arrays.stream(shares).sum() > 1 + 1e-9) {
            throw new InputException("out-of-range", context.location(), "the table's commerceShare and industryShare "
                    + "add up to " + Unit.NONE.format(Arrays.stream(shares).sum()) + "; keep their sum at 1 or below");
        }
        return UseMap.of(survey.neighbours(), suitabilities, shares, survey.blocks().stream()
                .map(block -> Blocks.plan(block, survey.year()).map(BlockPlan::getUse)).toList());
    }

    /** By block and gene: the level at which the gene would have its target. With no target, the middle. */
    double[][] targets(StandingBlocks survey, Use[] uses) {
        double[][] targets = new double[survey.size()][Genome.GENES];
        for (int block = 0; block < targets.length; block++) {
            use = uses[block];
            moveTo(survey, block);
            for (int gene = 0; gene < Genome.GENES; gene++) {
                List<Table.Entry> target = genes.get(gene).cell(DistrictWords.TARGET);
                targets[block][gene] = target.isEmpty() ? (Genome.LEVELS - 1) / 2.0
                        : levelOf(values[gene], target.get(0).low().getAsDouble());
            }
        }
        return targets;
    }

    /** By gene: the weight of the distance from its target. */
    double[] pulls() {
        double pull = setting("pull", 0);
        double[] weights = weights();
        Arrays.setAll(weights, gene -> genes.get(gene).cell(DistrictWords.TARGET).isEmpty() ? 0 : pull * weights[gene]);
        return weights;
    }

    private static double levelOf(double[] levels, double value) {
        int nearest = 0;
        for (int level = 1; level < levels.length; level++) {
            double share = (value - levels[level - 1]) / (levels[level] - levels[level - 1]);
            if (share >= 0 && share <= 1) {
                return level - 1 + share;
            }
            nearest = Math.abs(levels[level] - value) < Math.abs(levels[nearest] - value) ? level : nearest;
        }
        return nearest;
    }
}
