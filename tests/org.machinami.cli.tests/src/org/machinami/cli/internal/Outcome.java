package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** What a command printed, and its exit code. */
record Outcome(int code, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("machinami.root"));
    static final Path ARTERIALS = ROOT.resolve("examples/arterials/arterials.city");
    static final Path GROWTH = ROOT.resolve("examples/growth/growth.city");

    static Outcome of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int code = Machinami.execute(new PrintWriter(out), new PrintWriter(err),
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
        return new Outcome(code, out.toString(), err.toString());
    }

    /** The output of a command that must succeed without a warning. */
    static String output(Object... arguments) {
        Outcome outcome = of(arguments);
        assertEquals("", outcome.err());
        assertEquals(0, outcome.code());
        return outcome.out();
    }
}
