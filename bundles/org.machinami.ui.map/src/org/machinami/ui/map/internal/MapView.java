package org.machinami.ui.map.internal;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.part.ViewPart;
import org.machinami.model.city.Element;
import org.machinami.ui.live.LiveCity;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.SharedSelection;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.shared.YearSlider;

/** Shows the result of the last run. */
@NonNullByDefault({})
public final class MapView extends ViewPart {
    private MapCanvas canvas;

    /** Passes the shared state on to the canvas. */
    @NonNullByDefault
    private final class Relay implements CurrentCity.Watcher {
        @Override
        public void cityChanged(Shown shown) {
            setContentDescription(shown.caption());
            canvas.show(shown.city());
            IActionBars bars = getViewSite().getActionBars();
            bars.clearGlobalActionHandlers();
            shown.editing().ifPresent(editing -> editing.actions().forEach(bars::setGlobalActionHandler));
            bars.updateActionBars();
        }

        @Override
        public void yearChanged(int year) {
            canvas.showYear(year);
        }

        @Override
        public void selectionChanged(Optional<Element> element) {
            canvas.reveal();
        }

        @Override
        public void lightChanged() {
            canvas.refresh();
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        canvas = new MapCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        new YearSlider(parent);
        ToolBarManager bar = (ToolBarManager) getViewSite().getActionBars().getToolBarManager();
        bar.add(Actions.push("Fit", "Show the whole city (Home)", canvas::fit));
        bar.add(Actions.tool(Actions.push("Legend", "Show the legend", canvas::toggleLegend), false));
        bar.add(Actions.menu("Overlays", "Show what the rules sense", bar, menu -> LayerContext.layers()
                .forEach(overlay -> menu.add(Actions.toggle(overlay.attribute("name"), canvas.shows(overlay),
                        shown -> canvas.toggle(overlay))))));
        getSite().setSelectionProvider(new SharedSelection(parent));
        CurrentCity.watch(parent, new Relay());
        LiveCity.INSTANCE.watch(parent, canvas::redraw);
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
