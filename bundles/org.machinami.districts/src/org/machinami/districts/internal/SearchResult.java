package org.machinami.districts.internal;

import java.util.List;

/**
 * What a strategy has found.
 *
 * @param genomes by block
 * @param curve the best fitness at the start and after each generation or sweep
 */
record SearchResult(int[] genomes, List<Double> curve) {
}
