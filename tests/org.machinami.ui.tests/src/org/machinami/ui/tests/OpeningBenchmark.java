package org.machinami.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Field;
import java.nio.file.Path;
import java.util.Objects;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** No test: {@code benchmarks/run.py workbench} runs it by name, and reads what it prints. */
class OpeningBenchmark {
    private static final long WATCH_AFTER = 5_000_000_000L;

    private long longestBlock;

    @Test
    void open() throws CoreException, ReflectiveOperationException {
        Workbench.restore();
        Workbench.settle();
        Control map = Workbench.control("MapCanvas");
        Field picture = map.getClass().getDeclaredField("image");
        picture.setAccessible(true);
        long start = System.nanoTime();
        IDE.openEditor(Workbench.page(), Path.of(Objects.requireNonNull(System.getProperty("machinami.model"))).toUri(),
                "org.machinami.ui.model.editor", true);
        longestBlock = System.nanoTime() - start;
        while (picture.get(map) == null) {
            assertTrue(System.nanoTime() - start < 30 * WATCH_AFTER, "the map stays empty");
            dispatchFor(100_000_000);
        }
        long shown = System.nanoTime() - start;
        dispatchFor(WATCH_AFTER);
        System.out.println("opened in " + shown / 1_000_000 + " ms, blocked for " + longestBlock / 1_000_000 + " ms");
    }

    private void dispatchFor(long nanoseconds) {
        Display display = Display.getCurrent();
        long end = System.nanoTime() + nanoseconds;
        display.timerExec((int) (nanoseconds / 1_000_000) + 1, () -> {});
        for (long now = System.nanoTime(); now < end; now = System.nanoTime()) {
            if (display.readAndDispatch()) {
                longestBlock = Math.max(longestBlock, System.nanoTime() - now);
            } else {
                display.sleep();
            }
        }
    }
}
