package org.machinami.cli.internal;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.machinami.dsl.compiler.Program;
import org.machinami.plugins.PluginLoader;

/** The headless application. It writes UTF-8 whatever the locale. */
@NonNullByDefault({})
public final class Application implements IApplication {
    private static final Set<String> READ_RULES = Set.of("run", "check", "sweep", "calibrate");

    @Override
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) Objects
                .requireNonNull(context.getArguments().get(IApplicationContext.APPLICATION_ARGS));
        // These try out or delete plugins, which must then not be loaded.
        if (Stream.of("install", "remove")
                .noneMatch(verb -> Collections.indexOfSubList(List.of(arguments), List.of("plugin", verb)) >= 0)) {
            PluginLoader.loadAll();
        }
        if (arguments.length > 0 && READ_RULES.contains(arguments[0])
                && Runtime.getRuntime().availableProcessors() > 1) {
            Program.prepare();
        }
        int code = Machinami.execute(new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8), arguments);
        if (Boolean.getBoolean("osgi.configuration.area.readOnly")) {
            // The launcher sets this only where there is no plugin to stop and no cache to save.
            System.exit(code);
        }
        return code;
    }

    @Override
    public void stop() {
        // Nothing runs in the background.
    }
}
