package org.machinami.dsl.ide.lsp;

import java.io.InputStream;
import java.io.OutputStream;

/** Starts the language server for a caller that knows nothing of the protocol. */
public final class Lsp {
    private Lsp() {
    }

    /** @return when the client has left: whether it asked for a shutdown first */
    public static boolean serve(InputStream in, OutputStream out) {
        return new RuleServer().serve(in, out);
    }
}
