package org.machinami.ui.shared;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.machinami.model.History;
import org.machinami.model.city.Element;

/** What the views share: the city that they show, its year, and what is selected in it. For the UI thread. */
public final class CurrentCity {
    /** The colour of what is lit, as 0xRRGGBB. */
    public static final int LIT = 0xE0109C;

    private static final List<Watcher> VIEWS = new ArrayList<>();
    private static @Nullable Shown current;
    private static int year;
    private static Optional<Element> selected = Optional.empty();
    private static List<Element> lit = List.of();

    /** Is told of each change. A new city is followed by its year and its selection. */
    public interface Watcher {
        default void cityChanged(Shown shown) {
        }

        default void yearChanged(int newYear) {
        }

        default void selectionChanged(Optional<Element> element) {
        }

        default void lightChanged() {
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

    public static Watcher onYear(IntConsumer action) {
        return new Watcher() {
            @Override
            public void yearChanged(int newYear) {
                action.accept(newYear);
            }
        };
    }

    public static Watcher onSelection(Consumer<Optional<Element>> action) {
        return new Watcher() {
            @Override
            public void selectionChanged(Optional<Element> element) {
                action.accept(element);
            }
        };
    }

    /**
     * A new city from the same file stays in the year that the user has gone back to. An edited one keeps its
     * selection.
     */
    public static void show(Shown shown) {
        Optional<Shown> before = shown().filter(old -> old.file().equals(shown.file()));
        boolean stays = shown.editing().isEmpty() && before.filter(old -> year < old.city().getLastYear()).isPresent();
        year = Math.min(stays ? year : Integer.MAX_VALUE, shown.city().getLastYear());
        current = shown;
        selected = selected.filter(old -> before.filter(same -> shown.editing().isPresent()
                || same.city() == shown.city()).isPresent()).flatMap(old -> find(old.getId()))
                .filter(element -> History.stands(element, year));
        lit = List.of();
        List.copyOf(VIEWS).forEach(view -> tell(view, shown));
    }

    /** Of the city that is shown. */
    public static Optional<Element> find(String id) {
        return shown().map(Shown::city).stream().flatMap(city -> Stream.of(city.getLinks(), city.getBlocks(),
                city.getLots(), city.getBuildings())).<Element>flatMap(List::stream)
                        .filter(element -> element.getId().equals(id)).findFirst();
    }

    /** What the views set off from all else. */
    public static List<Element> lit() {
        return lit;
    }

    public static void light(List<Element> elements) {
        if (!elements.equals(lit)) {
            lit = elements;
            List.copyOf(VIEWS).forEach(Watcher::lightChanged);
        }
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
