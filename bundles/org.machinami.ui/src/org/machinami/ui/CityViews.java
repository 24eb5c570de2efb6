package org.machinami.ui;

import java.util.Optional;

import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.swt.widgets.Widget;
import org.machinami.model.city.City;
import org.machinami.model.city.Element;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Shown;

/**
 * The city, the year and the selection that all views share. A plugin's view is contributed through Eclipse's {@code
 * org.eclipse.ui.views}, in the category {@code org.machinami.ui.views}. For the UI thread.
 */
public final class CityViews {
    private CityViews() {
    }

    /** It must not be changed. */
    public static Optional<City> city() {
        return CurrentCity.shown().map(Shown::city);
    }

    public static int year() {
        return CurrentCity.year();
    }

    public static Optional<Element> selection() {
        return CurrentCity.selected();
    }

    public static void select(Optional<Element> element) {
        CurrentCity.select(element);
    }

    /** Runs a listener whenever one of the three changes, for as long as a widget lives. What it throws is logged. */
    public static void watch(Widget widget, Runnable listener) {
        Runnable guarded = () -> SafeRunner.run(listener::run);
        CurrentCity.watch(widget, CurrentCity.onYear(year -> guarded.run()));
        CurrentCity.watch(widget, CurrentCity.onSelection(element -> guarded.run()));
    }
}
