package org.machinami.core.io;

import java.io.IOException;
import java.io.OutputStream;

/** Where an exporter puts its files. Plugins use it and do not implement it. */
public interface ExportFolder {
    /** The bytes of one file. */
    @FunctionalInterface
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Writes a file whole or not at all: after a failure, an older file of that name is untouched. */
    void write(String name, Content content);
}
