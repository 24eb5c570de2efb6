package org.machinami.experiments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.machinami.dsl.compiler.Design;
import org.machinami.metrics.statistics.Estimate;

/**
 * One figure over the runs of one setting.
 *
 * @param values in ascending order, without those that are not defined
 */
public record Curve(String label, double[] values, int colour) {
    /** The figures that reports draw. */
    public static final List<String> FIGURES = List.of("alpha", "dead_end_share", "three_way_share", "four_way_share",
            "median_segment_m", "length_km");
    private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222,
            0x882255, 0x999933, 0x332288, 0x44AA99, 0x888888};

    public static String label(Sweep.Job job) {
        if (job.values().isEmpty()) {
            return "all runs";
        }
        return job.values().entrySet().stream()
                .map(each -> each.getKey().equals(Design.TERRAIN) ? each.getValue()
                : each.getKey() + " = " + each.getValue())
                .map(text -> text.replaceFirst(".*[/\\\\](?=.*[/\\\\])", "")).collect(Collectors.joining(", "));
    }

    public static Collection<List<Sweep.Row>> bySetting(List<Sweep.Row> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(row -> row.job().values(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** One for each setting; or one of all runs, if the settings are too many to tell apart. */
    public static List<Curve> of(List<Sweep.Row> rows, String figure) {
        Collection<List<Sweep.Row>> settings = bySetting(rows);
        boolean isPooled = settings.size() > COLOURS.length || settings.size() == rows.size();
        List<Curve> curves = new ArrayList<>();
        for (List<Sweep.Row> setting : isPooled ? List.of(rows) : settings) {
            curves.add(new Curve(isPooled ? "all runs" : label(setting.get(0).job()), values(setting, figure),
                    COLOURS[curves.size()]));
        }
        return curves;
    }

    public static double[] values(List<Sweep.Row> rows, String figure) {
        return rows.stream().mapToDouble(row -> row.outcome().figure(figure)).filter(Double::isFinite).sorted()
                .toArray();
    }

    /** Round values that span all the curves, evenly spaced; at least two. */
    public static double[] ticks(List<Curve> curves) {
        DoubleSummaryStatistics all = curves.stream().flatMapToDouble(curve -> Arrays.stream(curve.values))
                .summaryStatistics();
        double low = all.getCount() == 0 ? 0 : all.getMin();
        double span = all.getMax() > low ? all.getMax() - low : 1;
        double power = StrictMath.pow(10, Math.floor(StrictMath.log10(span / 5)));
        int multiple = span / power > 10 ? 5 : 2;
        double step = power * (span / power > 25 ? 10 : multiple);
        return LongStream.rangeClosed((long) Math.floor(low / step), (long) Math.ceil((low + span) / step))
                .mapToDouble(i -> i * step).toArray();
    }

    /** The corners of its staircase, x and y in turn, from 0 to 1 across the ticks and up. */
    public double[] steps(double[] ticks) {
        return IntStream.range(0, 4 * values.length)
                .mapToDouble(i -> i % 2 == 0 ? (values[i / 4] - ticks[0]) / (ticks[ticks.length - 1] - ticks[0])
                        : (i / 4 + i % 4 / 2.0 - 0.5) / values.length)
                .toArray();
    }

    /** To four digits; a dash if it is not defined. */
    public static String show(double value) {
        if (Double.isFinite(value)) {
            return new BigDecimal(value, new MathContext(Math.abs(value) < 1 ? 3 : 4))
                    .stripTrailingZeros().toPlainString();
        }
        return "\u2013";
    }

    /** The mean, with half the width of its 95 % interval. */
    public static String interval(double[] values) {
        Estimate estimate = Estimate.of(values);
        return show(estimate.mean()) + (Double.isFinite(estimate.margin())
                ? " \u00b1 "
                        + new BigDecimal(estimate.margin(), new MathContext(2)).stripTrailingZeros().toPlainString()
                : "");
    }
}
