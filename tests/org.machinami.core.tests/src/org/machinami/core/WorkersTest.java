package org.machinami.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theCallerTakesEveryResultInOrder(int threads) {
        Thread caller = Thread.currentThread();
        List<Integer> taken = new ArrayList<>();
        Workers.<Integer>feed(500, threads, () -> i -> 3 * i, (result, i) -> {
            assertSame(caller, Thread.currentThread());
            taken.add(result - 2 * i);
        });
        assertEquals(IntStream.range(0, 500).boxed().toList(), taken);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void nestedStepsShareTheThreadsOfTheirCommand(int threads) {
        AtomicInteger busy = new AtomicInteger();
        IntFunction<Integer> step = i -> {
            int atOnce = busy.incrementAndGet();
            Thread.yield();
            busy.decrementAndGet();
            return atOnce;
        };
        List<Integer> most = Workers.limitedTo(threads,
                () -> Workers.map(8, 8, () -> outer -> Collections.max(Workers.map(300, step))));
        assertTrue(Collections.max(most) <= threads, most.toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theEarliestFailureIsThrownAsItIs(int threads) {
        assertEquals("piece 40", assertThrows(CancellationException.class, () -> Workers.map(500, threads, () -> i -> {
            if (i >= 40) {
                throw new CancellationException("piece " + i);
            }
            return i;
        })).getMessage());
    }
}
