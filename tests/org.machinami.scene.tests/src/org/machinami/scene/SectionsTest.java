package org.machinami.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.core.InputException;
import org.machinami.model.city.City;
import org.machinami.model.city.CrossSection;

/** The streets table, from the rule file to the model. */
class SectionsTest {
    private static final String CITY =
            ";override tempo = 4;city C { terrain flat(1 km);roads growth(Growth, LandUse, 25);streets %s }";

    private static City grow(String rules, String table) {
        return Towns.grow(rules + String.format(Locale.ROOT, CITY, table), 1);
    }

    private static Map<String, String> rows(City city) {
        return city.getLinks().stream().collect(Collectors.toMap(link -> link.getRoadClass().getLiteral(),
                link -> link.getSection().getName(), (one, other) -> one));
    }

    @Test
    void eachClassTakesTheWidestRowThatFits() {
        City city = grow("", "Urban");
        assertEquals(Map.of("arterial", "avenue", "district", "street", "access", "lane"), rows(city));
        assertTrue(city.isDriveOnLeft());
    }

    @Test
    void aRowAndASettingAreAllThatAChangeNeeds() {
        City city = grow("streets Mine extends Urban {;driveOnLeft = false;priority = 7;| section | where | lanes | "
                + "laneWidth | pavement | speed |;| mews | isAccess | 0 | 1.5 m | 1 m | 9 * kph |;}", "Mine");
        assertEquals("mews", rows(city).get("access"));
        assertFalse(city.isDriveOnLeft());
        CrossSection mews = city.getSections().stream().filter(section -> section.getName().equals("mews")).findFirst()
                .orElseThrow();
        assertEquals(List.of(2.5, 7.0), List.of(mews.getSpeed(), mews.getPriority()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            | section | where |;| a | isArterial | # no cross-section is for
            | section | lanes |;| a | 1.5 |        # whole
            | section | pavement |;| a | 2 |       # length
            """)
    void aFaultyTableIsExplained(String table, String words) {
        String message = assertThrows(InputException.class, () -> grow("streets Mine {;" + table + ";}", "Mine"))
                .getMessage();
        assertTrue(message.contains(words), message);
    }
}
