package org.machinami.core.internal;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.InputException;
import org.machinami.core.Location;
import org.machinami.lsystem.RuleException;

/**
 * One entry of an extension point. Its class is loaded when first used, and its failures name its plugin.
 *
 * @param <T> the interface of the extension point
 */
public final class Contribution<T> {
    private final Extension element;
    private final Class<T> type;
    private @Nullable T instance;

    Contribution(Extension element, Class<T> type) {
        this.element = element;
        this.type = type;
    }

    public String id() {
        return attribute("id");
    }

    public String description() {
        return attribute("description");
    }

    String attribute(String name) {
        return element.attribute(name);
    }

    /** Runs the plugin's code; whatever it throws by mistake becomes an error that names it. */
    public <R> R call(Function<T, R> action) {
        try {
            return action.apply(instance());
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (RuleException e) {
            throw new InputException("rule-failed", Location.of(e.position()), String.valueOf(e.getMessage()));
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            InputException failure = new InputException("plugin-failed",
                    Location.of(element.plugin()), "its " + element.kind() + " '" + id()
                            + "' failed with " + e + "; send its authors the output of --debug");
            failure.initCause(e);
            throw failure;
        }
    }

    void run(Consumer<T> action) {
        call(plugin -> {
            action.accept(plugin);
            return true;
        });
    }

    private synchronized T instance() throws ReflectiveOperationException {
        @Nullable T known = instance;
        if (known != null) {
            return known;
        }
        T created = type.cast(element.create());
        instance = created;
        return created;
    }
}
