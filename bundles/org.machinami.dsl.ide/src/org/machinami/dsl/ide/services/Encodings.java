package org.machinami.dsl.ide.services;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Writes a changed text as its file was written. */
public final class Encodings {
    private Encodings() {
    }

    /** In the encoding of the file's bytes, and with their byte-order mark. */
    public static byte[] like(byte[] original, String originalText, String changed) {
        for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                if (Arrays.equals(original, (mark + originalText).getBytes(Charset.forName(name)))) {
                    return (mark + changed).getBytes(Charset.forName(name));
                }
            }
        }
        return changed.getBytes(StandardCharsets.UTF_8);
    }
}
