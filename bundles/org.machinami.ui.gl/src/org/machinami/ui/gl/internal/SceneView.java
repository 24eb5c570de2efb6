package org.machinami.ui.gl.internal;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.machinami.ui.shared.CurrentCity;
import org.machinami.ui.shared.Legend;
import org.machinami.ui.shared.SharedSelection;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.shared.YearSlider;

/** The 3D view. It starts OpenGL when it first has a city to show, and says why if it cannot. */
@NonNullByDefault({})
public final class SceneView extends ViewPart {
    private final StackLayout pages = new StackLayout();
    private Composite stack;
    private Label notice;
    private Label problems;
    private Legend legend;
    private Composite holder;
    private Viewer viewer;
    private SceneMenus menus;

    /** Passes news between the viewer, the other views and the widgets. */
    @NonNullByDefault
    private final class Relay implements Viewer.Host, CurrentCity.Watcher {
        @Override
        public void cityChanged(Shown shown) {
            setContentDescription(shown.caption());
            if (holder == null) {
                start(this);
            }
        }

        @Override
        public void showGait(CameraMode gait) {
            menus.showGait(gait);
            getViewSite().getActionBars().getStatusLineManager().setMessage(gait.help());
        }

        @Override
        public void showLegend(Map<String, Integer> entries) {
            legend.show(entries);
        }

        @Override
        public void showProblems(List<String> lines) {
            problems.setText(String.join("\n", lines));
            problems.setVisible(!lines.isEmpty());
            GridDataFactory.fillDefaults().hint(1, SWT.DEFAULT).indent(6, 0).exclude(lines.isEmpty()).applyTo(problems);
            problems.requestLayout();
        }

        @Override
        public void fail(Driver.Unusable reason) {
            stop();
            notice.setText(reason.getMessage()
                    + "\n\nThe map and everything else work without it, and each run writes the city as city.glb, "
                    + "which any glTF viewer opens.");
            turnTo(notice.getParent());
        }
    }

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
        stack = new Composite(parent, SWT.NONE);
        stack.setLayout(pages);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(stack);
        Composite page = new Composite(stack, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(40, 20).applyTo(page);
        notice = new Label(page, SWT.WRAP | SWT.CENTER);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, true).applyTo(notice);
        notice.setText("Open a rule file that has a city.");
        turnTo(page);
        problems = new Label(parent, SWT.WRAP);
        legend = new Legend(parent);
        new YearSlider(parent);
        getSite().setSelectionProvider(new SharedSelection(parent));
        Relay relay = new Relay();
        relay.showProblems(List.of());
        CurrentCity.watch(parent, relay);
    }

    private void turnTo(Control page) {
        pages.topControl = page;
        stack.layout(true, true);
    }

    private void start(Relay relay) {
        holder = new Composite(stack, SWT.NONE);
        holder.setLayout(new FillLayout());
        // A parent hears of its end before its children do, so the context is still there.
        holder.addListener(SWT.Dispose, event -> close());
        try {
            Driver driver = Driver.open(holder);
            viewer = new Viewer(driver, relay);
            menus = new SceneMenus(viewer, legend, driver.name(), getViewSite().getActionBars());
            turnTo(holder);
        } catch (Driver.Unusable e) {
            relay.fail(e);
        } catch (IllegalStateException e) {
            relay.fail(new Driver.Unusable(e));
        }
    }

    private void close() {
        if (viewer != null) {
            viewer.close();
            viewer = null;
        }
    }

    private void stop() {
        holder.dispose();
        getViewSite().getActionBars().getToolBarManager().removeAll();
        getViewSite().getActionBars().updateActionBars();
    }

    @Override
    public void setFocus() {
        pages.topControl.setFocus();
    }
}
