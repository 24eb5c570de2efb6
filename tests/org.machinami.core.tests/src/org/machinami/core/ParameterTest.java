package org.machinami.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.machinami.lsystem.Sensor;

class ParameterTest {
    @ParameterizedTest
    @CsvSource({"km, 1.5, 1500", "ha, 2, 20000", "%, 8, 0.08", "deg, 180, 3.141592653589793"})
    void aUnitConvertsToTheBaseAndBack(String symbol, double written, double base) {
        Unit unit = Unit.of(symbol).orElseThrow();
        assertEquals(base, written * unit.factor(), 1e-12);
        assertEquals(written, unit.express(base).doubleValue(), 1e-9);
    }

    @Test
    void aRangeHoldsItsEndsAndNothingThatIsNoNumber() {
        Parameter.Range range = Parameter.quantity("step", Unit.METRE, 50, 10, 100, "How far.").range();
        assertEquals(List.of(false, true, true, false, false),
                Stream.of(9.9, 10.0, 100.0, 100.1, Double.NaN).map(range::contains).toList());
    }

    @Test
    void aSensorTableReadsItsSubjectAsItIsNow() {
        SensorTable<StringBuilder> table = new SensorTable<StringBuilder>()
                .add("size", ValueType.NUMBER, "How long.", StringBuilder::length)
                .flag("isEmpty", "Whether it is empty.", text -> text.length() == 0);
        StringBuilder subject = new StringBuilder();
        Sensor size = table.find("size", subject);
        assertEquals(1, table.find("isEmpty", subject).read(new double[0]));
        subject.append("abc");
        assertEquals(3, size.read(new double[0]));
        assertNull(table.find("other", subject));
    }
}
