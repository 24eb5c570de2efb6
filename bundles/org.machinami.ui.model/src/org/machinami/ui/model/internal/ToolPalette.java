package org.machinami.ui.model.internal;

import java.util.Arrays;
import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.machinami.model.city.RoadClass;

/** The buttons of the tools, and their settings. */
final class ToolPalette {
    private ToolPalette() {
    }

    /** @param roadClass of new roads, at first */
    static void create(Composite parent, Gestures gestures, Runnable pin, RoadClass roadClass) {
        gestures.setRoadClass(roadClass);
        Composite tools = row(parent);
        Composite settings = row(parent);
        Label help = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().indent(6, 2).hint(1, SWT.DEFAULT).applyTo(help);
        for (Tool tool : Tool.values()) {
            Button button = new Button(tools, SWT.TOGGLE);
            button.setText(tool.label());
            button.setToolTipText(tool.help());
            button.setSelection(tool == Tool.SELECT);
            button.addListener(SWT.Selection, event -> {
                Arrays.stream(tools.getChildren()).forEach(each -> ((Button) each).setSelection(each == button));
                gestures.setTool(tool);
                help.setText("On the map: " + tool.help() + ".");
                help.requestLayout();
            });
        }
        help.setText("On the map: " + Tool.SELECT.help() + ".");
        Combo classes = new Combo(settings, SWT.READ_ONLY);
        classes.setItems(RoadClass.VALUES.stream().map(RoadClass::getLiteral).toArray(String[]::new));
        classes.select(roadClass.getValue());
        classes.setToolTipText("The class of new roads");
        classes.addListener(SWT.Selection, event -> gestures.setRoadClass(RoadClass.get(classes.getText())));
        Spinner radius = metres(settings, "Radius", 150, 5000, 50);
        Spinner rise = metres(settings, "by", 5, 500, 1);
        List.of(radius, rise).forEach(spinner -> spinner.addListener(SWT.Selection,
                event -> gestures.setBrush(radius.getSelection(), rise.getSelection())));
        Button pinning = new Button(settings, SWT.PUSH);
        pinning.setText("Pin Edits");
        pinning.setToolTipText("Write the selected edits, or all, into the rule file, so that every run keeps them");
        pinning.addListener(SWT.Selection, event -> pin.run());
    }

    private static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().margins(4, 2).spacing(3).center(true).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        return row;
    }

    private static Spinner metres(Composite row, String label, int value, int most, int step) {
        new Label(row, SWT.NONE).setText(" " + label);
        Spinner spinner = new Spinner(row, SWT.BORDER);
        spinner.setValues(value, 1, most, 0, step, step);
        spinner.setToolTipText("Metres, for Raise and Lower");
        return spinner;
    }
}
