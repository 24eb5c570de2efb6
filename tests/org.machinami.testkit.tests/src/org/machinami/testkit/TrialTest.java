package org.machinami.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.Stage;
import org.machinami.geometry.Outline;
import org.machinami.model.Blocks;
import org.machinami.model.city.City;

/** The kit passes a sound generator, and names each fault of a careless one. */
class TrialTest {
    @Test
    void linesBecomeOneNetworkOnTheTerrainWithItsBlocks() {
        Trial trial = Trial.of(Fixture.FLAT, Stage.ROADS, "moody");
        trial.assertSound();
        City city = trial.run(1);
        assertEquals(List.of(10_000.0),
                city.getBlocks().stream().map(block -> new Outline(Blocks.rings(block)).area()).toList());
        assertEquals(Set.of("across", "down"),
                city.getLinks().stream().map(link -> link.getOrigin().getRule()).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mute     | cannot be cancelled
            deaf     | went on after it was cancelled
            stateful | two runs with one seed differ
            twins    | two things have the id 'l0'
            adrift   | off the terrain
            throws   | 'moody' failed with java.lang.IllegalArgumentException: a road needs a width
            """)
    void aFaultIsNamed(String fault, String message) {
        String said = assertThrows(AssertionError.class,
                Trial.of(Fixture.FLAT, Stage.ROADS, "moody(\"" + fault + "\")")::assertSound).getMessage();
        assertTrue(said.contains(message), said);
    }
}
