package org.machinami.ui.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;

/** What the views share: the city that they show, its year, and what is selected in it. For the UI thread. */
public final class CurrentCity {
    private static final List<Watcher> VIEWS = new ArrayList<>();
    private static @Nullable Shown current;
    private static int year;
    private static Optional<Element> selected = Optional.empty();

    /**
     * A city that nothing changes any more, with a line about it.
     *
     * @param file of its rules or its model
     */
    public record Shown(City city, String caption, Path file) {
    }

    /** Is told of each change. A new city is followed by its year and its selection. */
    public interface Watcher {
        default void cityChanged(Shown shown) {
        }

        default void yearChanged(int newYear) {
        }

        default void selectionChanged(Optional<Element> element) {
        }
    }

    private CurrentCity() {
    }

    /** Tells of the present city, if there is one, and of every change while the widget lives. */
    public static void watch(Widget widget, Watcher view) {
        VIEWS.add(view);
        widget.addListener(SWT.Dispose, event -> VIEWS.remove(view));
        shown().ifPresent(shown -> tell(view, shown));
    }

    private static void tell(Watcher view, Shown shown) {
        view.cityChanged(shown);
        view.yearChanged(year);
        view.selectionChanged(selected);
    }

    public static Optional<Shown> shown() {
        return Optional.ofNullable(current);
    }

    public static int year() {
        return year;
    }

    public static Optional<Element> selected() {
        return selected;
    }

    /** A new city from the same file stays in the year that the user has gone back to. */
    public static void show(Shown shown) {
        boolean stays = shown().filter(old -> old.file().equals(shown.file()) && year < old.city().getLastYear())
                .isPresent();
        year = Math.min(stays ? year : Integer.MAX_VALUE, shown.city().getLastYear());
        current = shown;
        selected = Optional.empty();
        List.copyOf(VIEWS).forEach(view -> tell(view, shown));
    }

    public static void setYear(int newYear) {
        year = newYear;
        List.copyOf(VIEWS).forEach(view -> view.yearChanged(newYear));
    }

    public static void select(Optional<Element> element) {
        selected = element;
        List.copyOf(VIEWS).forEach(view -> view.selectionChanged(element));
    }
}
