package org.machinami.ui.gl.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IActionBars;
import org.machinami.model.city.City;
import org.machinami.ui.gl.internal.render.SceneLayer;
import org.machinami.ui.shared.Actions;
import org.machinami.ui.shared.Legend;

/** The tool bar and the menus of the 3D view. */
final class SceneMenus {
    private final Viewer viewer;
    private final Legend legend;
    private final String driver;
    private final Map<CameraMode, Action> gaits = new EnumMap<>(CameraMode.class);

    SceneMenus(Viewer viewer, Legend legend, String driver, IActionBars bars) {
        this.viewer = viewer;
        this.legend = legend;
        this.driver = driver;
        ToolBarManager bar = (ToolBarManager) bars.getToolBarManager();
        for (CameraMode gait : CameraMode.values()) {
            Action action = Actions.radio(gait.label(), gait.help(), gait == viewer.gait(), () -> viewer.setGait(gait));
            gaits.put(gait, action);
            bar.add(action);
        }
        bar.add(new Separator());
        bar.add(Actions.push("Frame", "Go to the selection, or show the whole city (F)", viewer::frameSelection));
        bar.add(Actions.menu("Show", "Colours and layers", bar, this::looks));
        bar.add(Actions.menu("Views", "Viewpoints and screenshots", bar, this::views));
        bars.updateActionBars();
    }

    void showGait(CameraMode shown) {
        gaits.forEach((gait, action) -> action.setChecked(gait == shown));
    }

    private void looks(IMenuManager menu) {
        for (ColourScheme colouring : ColourScheme.values()) {
            menu.add(Actions.radio("Colour by " + colouring.label(), "", colouring == viewer.colouring(),
                    () -> viewer.setColouring(colouring)));
        }
        menu.add(new Separator());
        for (SceneLayer layer : SceneLayer.values()) {
            menu.add(Actions.toggle(layer.label(), viewer.shows(layer), shown -> viewer.setShown(layer, shown)));
        }
    }

    private void views(IMenuManager menu) {
        menu.add(Actions.push("Whole City\tHome", "", viewer::overview));
        viewer.shot().map(shot -> shot.exhibit().city()).ifPresent(city -> {
            MenuManager deletions = new MenuManager("Delete Viewpoint");
            Viewpoint.saved(city).forEach((name, viewpoint) -> {
                menu.add(Actions.push(name.replace("&", "&&"), "", () -> viewer.goTo(viewpoint)));
                deletions.add(Actions.push(name.replace("&", "&&"), "", () -> Viewpoint.delete(city, name)));
            });
            menu.add(new Separator());
            menu.add(Actions.push("Save Viewpoint...", "", () -> saveViewpoint(city)));
            menu.add(deletions);
            menu.add(new Separator());
            menu.add(Actions.push("Save Screenshot...", "", () -> saveScreenshot(city)));
            menu.add(Actions.push("Measure Speed", "", () -> new SpeedTest(viewer, legend.getDisplay(),
                    report -> MessageDialog.openInformation(legend.getShell(), "Speed", driver + "\n" + report))
                            .run()));
        });
    }

    private void saveViewpoint(City city) {
        Set<String> taken = Viewpoint.saved(city).keySet();
        InputDialog dialog = new InputDialog(legend.getShell(), "Save Viewpoint", "Name:", "View " + (taken.size() + 1),
                name -> {
                    if (name.isBlank()) {
                        return "Give it a name.";
                    }
                    return taken.contains(name.strip()) ? "A viewpoint has this name already." : null;
                });
        if (dialog.open() == Window.OK) {
            viewer.viewpoint().save(city, dialog.getValue().strip());
        }
    }

    private void saveScreenshot(City city) {
        FileDialog dialog = new FileDialog(legend.getShell(), SWT.SAVE);
        dialog.setText("Save Screenshot");
        dialog.setFilterExtensions(new String[] {"*.png"});
        dialog.setFileName(city.getName() + ".png");
        dialog.setOverwrite(true);
        String file = dialog.open();
        try {
            if (file != null) {
                viewer.shot().ifPresent(shot -> Screenshot.save(viewer.painter().snapshot(shot), legend,
                        Path.of(file)));
            }
        } catch (SWTException e) {
            MessageDialog.openError(legend.getShell(), "The screenshot cannot be saved", e.getMessage());
        }
    }
}
