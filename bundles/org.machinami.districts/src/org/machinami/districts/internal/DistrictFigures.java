package org.machinami.districts.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

import org.machinami.model.city.Use;
import org.machinami.text.Json;

/** What the report says of the last plan. */
final class DistrictFigures {
    private DistrictFigures() {
    }

    static Map<String, Object> of(DistrictTable brief, StandingBlocks survey, Objective objective,
            SearchResult outcome) {
        int[] genomes = outcome.genomes();
        Map<String, Object> mix = new LinkedHashMap<>();
        for (Use use : Use.VALUES) {
            mix.put(use.getLiteral(), round((double) IntStream.range(0, genomes.length)
                    .filter(i -> objective.limits().get(i).use(genomes[i]) == use).count() / genomes.length));
        }
        double[] heights = IntStream.range(0, genomes.length)
                .mapToDouble(block -> brief.values(survey, block, genomes[block])[Genome.HEIGHT]).toArray();
        return Json.object("year", survey.year(), "blocks", survey.size(),
                "violation", round(objective.violation(genomes)), "c1", round(objective.c1(genomes)),
                "c2", round(objective.c2(genomes)), "morans_i", round(moransI(heights, survey.neighbours())),
                "mix", mix, "fitness", outcome.curve().stream().map(DistrictFigures::round).toList());
    }

    /** Spatial autocorrelation, with a weight of 1 between neighbours; NaN if all values are equal or none adjoin. */
    static double moransI(double[] values, int[][] neighbours) {
        double mean = Arrays.stream(values).average().orElse(0);
        double together = 0;
        double spread = 0;
        int pairs = 0;
        for (int i = 0; i < values.length; i++) {
            spread += (values[i] - mean) * (values[i] - mean);
            pairs += neighbours[i].length;
            for (int j : neighbours[i]) {
                together += (values[i] - mean) * (values[j] - mean);
            }
        }
        return spread < 1e-12 ? Double.NaN : values.length * together / (pairs * spread);
    }

    private static double round(double value) {
        return Math.rint(value * 1e5) / 1e5;
    }
}
