package org.machinami.io.mesh.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Random;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpoolTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1_500_000, 10_000_000})
    void givesBackWhatItWasGivenWhereverThatWaited(int limit) throws IOException {
        Spool spool = new Spool(limit);
        ByteArrayOutputStream given = new ByteArrayOutputStream();
        Random random = new Random(1);
        for (int i = 0; i < 9; i++) {
            byte[] part = new byte[random.nextInt(700_000)];
            random.nextBytes(part);
            given.writeBytes(part);
            spool.add(part);
        }
        ByteArrayOutputStream back = new ByteArrayOutputStream();
        spool.drainTo(back);
        assertEquals(given.size(), spool.size());
        assertArrayEquals(given.toByteArray(), back.toByteArray());
    }
}
