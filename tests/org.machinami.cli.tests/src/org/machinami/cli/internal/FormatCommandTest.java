package org.machinami.cli.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormatCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileKeepsItsEncodingAndItsLineEnds(String encoding, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.city"), "\uFEFFlet 幅=1+2\r\n".getBytes(encoding));
        assertEquals(1, Outcome.of("format", "--check", file).code());
        Outcome.output("format", file);
        assertArrayEquals("\uFEFFlet 幅 = 1 + 2\r\n".getBytes(encoding), Files.readAllBytes(file));
        assertEquals(0, Outcome.of("format", "--check", file).code());
    }

    @Test
    void aFaultyFileIsLeftAloneAndTheNextIsFormatted(@TempDir Path folder) throws IOException {
        Path faulty = Files.writeString(folder.resolve("a.city"), "let a=(1");
        Path sound = Files.writeString(folder.resolve("b.city"), "let a=1");
        Outcome outcome = Outcome.of("format", faulty, sound);
        assertTrue(outcome.code() == 1 && outcome.err().startsWith(faulty + ":1:7: error:"), outcome.err());
        assertEquals(List.of("let a=(1", "let a = 1\n"), List.of(Files.readString(faulty), Files.readString(sound)));
    }
}
