package org.machinami.ui.traffic;

import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.machinami.registry.Contribution;
import org.machinami.registry.Extensions;
import org.machinami.traffic.demand.Scenario;

/** The fields for an hour of traffic. */
final class ScenarioForm {
    private final Spinner people;
    private final Spinner cars;
    private final Spinner hour;
    private final Combo walking;
    private final Combo driving;

    /** @param parent has a row layout */
    ScenarioForm(Composite parent, int usualHour, Runnable changed) {
        people = spinner(field(parent, "People"), Scenario.USUAL.people(), Scenario.MAX_AGENTS, 1000,
                "Trips on foot in the hour");
        cars = spinner(field(parent, "Cars"), Scenario.USUAL.cars(), Scenario.MAX_AGENTS, 500,
                "Trips by car in the hour");
        hour = spinner(field(parent, "Hour"), usualHour, 23, 1, "The time of day at the start");
        walking = strategies(field(parent, "Walking"), Scenario.USUAL.walking());
        driving = strategies(field(parent, "Driving"), Scenario.USUAL.driving());
        Stream.of(people, cars, hour, walking, driving)
                .forEach(control -> control.addListener(SWT.Modify, event -> changed.run()));
    }

    /** One that wraps, in a parent with a grid layout. */
    static Composite row(Composite parent) {
        Composite row = new Composite(parent, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).center(true).spacing(6).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
        return row;
    }

    static Button button(Composite row, String text, Runnable action) {
        Button button = new Button(row, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A label, with room after it for one control. */
    static Composite field(Composite row, String label) {
        Composite pair = new Composite(row, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
        new Label(pair, SWT.NONE).setText(label);
        return pair;
    }

    static Spinner spinner(Composite field, int value, int max, int step, String tip) {
        Spinner spinner = new Spinner(field, SWT.BORDER);
        spinner.setValues(value, 0, max, 0, step, 10 * step);
        spinner.setToolTipText(tip);
        return spinner;
    }

    private static Combo strategies(Composite field, String usual) {
        Combo combo = new Combo(field, SWT.READ_ONLY);
        combo.setItems(Extensions.routings().stream().map(Contribution::id).toArray(String[]::new));
        combo.setToolTipText(Extensions.routings().stream().map(each -> each.id() + ": " + each.description())
                .collect(Collectors.joining("\n")));
        combo.setText(usual);
        return combo;
    }

    Scenario scenario() {
        return new Scenario(people.getSelection(), cars.getSelection(), Scenario.USUAL.seconds(), hour.getSelection(),
                Scenario.USUAL.seed(), walking.getText(), driving.getText());
    }
}
