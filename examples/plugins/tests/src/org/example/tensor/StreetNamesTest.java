package org.example.tensor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.machinami.model.Attachments;
import org.machinami.testkit.Trial;

/** The plugin's own stage. */
class StreetNamesTest {
    private static final Trial CROSSROADS = Trial.ofStage("names", """
            grammar Cross { link L : access { field = 0 m } axiom [L L] [+L L] [++L L] [-L L] }
            city C { terrain flat(1 km) centre 0, 0 roads Cross names strokes(words = "Elm") }""");

    @Test
    void itPassesTheTestKit() {
        CROSSROADS.assertSound();
    }

    @Test
    void aStreetKeepsItsNameAcrossAJunction() {
        assertEquals(Set.of("Elm Street", "Elm Street 2"), CROSSROADS.run(1).getLinks().stream()
                .map(link -> Attachments.get(link, StreetNames.NAME).orElseThrow()).collect(Collectors.toSet()));
    }
}
