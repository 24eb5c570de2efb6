package org.machinami.ui.map.internal;

import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.machinami.ui.internal.CurrentCity;

/** Shows the result of the last run. */
@NonNullByDefault({})
public final class MapView extends ViewPart {
    private final Consumer<CurrentCity.Shown> watcher = this::show;
    private MapCanvas canvas;

    @Override
    public void createPartControl(Composite parent) {
        canvas = new MapCanvas(parent);
        getViewSite().getActionBars().getToolBarManager().add(new Action("Fit") {
            @Override
            public void run() {
                canvas.fit();
            }

            @Override
            public String getToolTipText() {
                return "Show the whole terrain (Home)";
            }
        });
        CurrentCity.watch(watcher);
    }

    private void show(CurrentCity.Shown shown) {
        setContentDescription(shown.caption());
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
