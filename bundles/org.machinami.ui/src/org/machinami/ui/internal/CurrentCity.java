package org.machinami.ui.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.machinami.model.city.City;

/** The city that the views show: the result of the last run. For the UI thread. */
public final class CurrentCity {
    private static final List<Consumer<Shown>> VIEWS = new ArrayList<>();
    private static @Nullable Shown current;

    /** A city that nothing changes any more, with a line about it. */
    public record Shown(City city, String caption) {
    }

    private CurrentCity() {
    }

    /** Tells the view of the present city, if there is one, and of every later one. */
    public static void watch(Consumer<Shown> view) {
        VIEWS.add(view);
        Shown shown = current;
        if (shown != null) {
            view.accept(shown);
        }
    }

    public static void unwatch(Consumer<Shown> view) {
        VIEWS.remove(view);
    }

    static void show(Shown shown) {
        current = shown;
        List.copyOf(VIEWS).forEach(view -> view.accept(shown));
    }
}
