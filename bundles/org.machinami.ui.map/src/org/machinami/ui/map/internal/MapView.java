package org.machinami.ui.map.internal;

import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.machinami.ui.internal.CurrentCity;

/** Shows the result of the last run. */
@NonNullByDefault({})
public final class MapView extends ViewPart {
    private final Consumer<CurrentCity.Shown> watcher = this::show;
    private MapCanvas canvas;
    private YearSlider years;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        canvas = new MapCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        years = new YearSlider(parent, canvas::showYear);
        getViewSite().getActionBars().getToolBarManager().add(new Action("Fit") {
            @Override
            public void run() {
                canvas.fit();
            }

            @Override
            public String getToolTipText() {
                return "Show the whole city (Home)";
            }
        });
        CurrentCity.watch(watcher);
    }

    private void show(CurrentCity.Shown shown) {
        setContentDescription(shown.caption());
        years.reset(shown.city().getLastYear());
        canvas.show(shown.city());
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        CurrentCity.unwatch(watcher);
        super.dispose();
    }
}
