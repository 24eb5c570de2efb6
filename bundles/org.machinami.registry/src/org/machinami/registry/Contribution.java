package org.machinami.registry;

import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.core.Diagnostic;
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

    /** The name of its element, such as {@code generator}. */
    public String kind() {
        return element.kind();
    }

    public String plugin() {
        return element.plugin();
    }

    public boolean isBuiltIn() {
        return element.isBuiltIn();
    }

    public String description() {
        return attribute("description");
    }

    public String attribute(String name) {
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
        } catch (ReflectiveOperationException | RuntimeException | LinkageError | AssertionError
                | StackOverflowError e) {
            InputException failure = new InputException("plugin-failed",
                    Location.of(element.plugin()), "its " + element.kind() + " '" + id()
                            + "' failed with " + cause(e) + "; send its authors the output of --debug");
            failure.initCause(e);
            throw failure;
        }
    }

    /** With the line of the plugin's own code that it came from. */
    private String cause(Throwable error) {
        Throwable root = error.getCause() != null
                && (error instanceof InvocationTargetException || error instanceof ExceptionInInitializerError)
                        ? error.getCause() : error;
        String home = attribute("class").replaceFirst("[^.]*$", "");
        return root + Arrays.stream(root.getStackTrace()).filter(frame -> frame.getClassName().startsWith(home))
                .findFirst().map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber()).orElse("");
    }

    /** For work that can go on without this entry. */
    public <R> Optional<R> attempt(Function<T, R> action, Consumer<Diagnostic> warned) {
        try {
            return Optional.of(call(plugin -> Objects.requireNonNull(action.apply(plugin))));
        } catch (InputException e) {
            Diagnostic fault = e.diagnostics().get(0);
            if (isBuiltIn()) {
                throw e;
            }
            warned.accept(Diagnostic.warning(fault.code(), fault.location(), fault.message()));
            return Optional.empty();
        }
    }

    public void run(Consumer<T> action) {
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
