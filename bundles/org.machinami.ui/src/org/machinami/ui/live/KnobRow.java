package org.machinami.ui.live;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Text;
import org.machinami.core.InputException;
import org.machinami.core.Parameter;
import org.machinami.dsl.compiler.Knob;
import org.machinami.ui.shared.Actions;

/** A parameter's name, its slider or switch, and its value to type over. */
final class KnobRow {
    private static final int VALUE_WIDTH = 72;

    private final Label name;
    private final Control input;
    private final Text text;
    private Knob knob;

    /** @param parent has a grid of three columns */
    KnobRow(Composite parent, Knob knob) {
        this.knob = knob;
        name = new Label(parent, SWT.NONE);
        // Spaces leave room for bold.
        name.setText(knob.name() + " ".repeat(1 + knob.name().length() / 3));
        if (knob.kind() == Parameter.Kind.FLAG) {
            input = new Button(parent, SWT.TOGGLE);
        } else if (knob.range().max() > knob.range().min() && knob.range().isBounded()) {
            input = new Scale(parent, SWT.HORIZONTAL);
        } else {
            input = new Label(parent, SWT.NONE);
        }
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(VALUE_WIDTH, SWT.DEFAULT)
                .applyTo(input);
        text = new Text(parent, SWT.BORDER | SWT.RIGHT);
        GridDataFactory.swtDefaults().hint(VALUE_WIDTH, SWT.DEFAULT).applyTo(text);
        if (input instanceof Scale scale) {
            scale.setMaximum(SliderScale.NOTCHES);
            scale.setIncrement(2);
            // The wheel scrolls the list, and must not turn whatever passes under the pointer.
            scale.addListener(SWT.MouseWheel, event -> {
                event.doit = false;
                if (parent.getParent() instanceof ScrolledComposite list) {
                    list.setOrigin(0, list.getOrigin().y - 10 * event.count);
                }
            });
        }
        input.addListener(SWT.Selection, event -> {
            if (input instanceof Scale scale) {
                set(new SliderScale(this.knob).value(scale.getSelection()));
            } else {
                set(((Button) input).getSelection() ? 1 : 0);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> accept());
        text.addListener(SWT.FocusOut, event -> accept());
    }

    /** A value that a formula gives has more digits than the field. */
    private String source() {
        double factor = knob.range().unit().factor();
        return knob.format(knob.kind() == Parameter.Kind.QUANTITY ? new BigDecimal(knob.value() / factor,
                new MathContext(5)).doubleValue() * factor : knob.value());
    }

    private String shown() {
        return LiveCity.INSTANCE.settings().getOrDefault(knob.name(), source());
    }

    private void accept() {
        try {
            set(knob.parse(text.getText().isBlank() ? source() : text.getText()));
        } catch (InputException e) {
            Actions.say(e.diagnostics().get(0).message());
        }
        text.setText(shown());
    }

    private void set(double value) {
        String written = knob.format(value);
        if (!written.equals(shown())) {
            LiveCity.INSTANCE.settings().put(knob.name(), written);
            LiveCity.INSTANCE.settings().remove(knob.name(), source());
            LiveCity.INSTANCE.update(0);
        }
    }

    /** What differs from the source is bold. */
    void show(Knob fresh) {
        knob = fresh;
        boolean isSet = LiveCity.INSTANCE.settings().containsKey(knob.name());
        name.setFont(isSet ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : null);
        String tip = (knob.documentation() + "\n" + (knob.range().isBounded() ? knob.range() + ". " : "")
                + "The source has " + source() + ".").strip();
        List.of(name, input, text).forEach(control -> control.setToolTipText(tip));
        if (!text.getText().equals(shown()) && !(text.isFocusControl() && text.getData() instanceof String last
                && last.equals(shown()))) {
            text.setText(shown());
        }
        text.setData(shown());
        double value = knob.value();
        try {
            value = knob.parse(shown());
        } catch (InputException outOfANewRange) {
            name.setToolTipText(outOfANewRange.diagnostics().get(0).message());
        }
        if (input instanceof Scale scale
                && !knob.format(new SliderScale(knob).value(scale.getSelection())).equals(shown())) {
            scale.setSelection(new SliderScale(knob).notch(value));
        } else if (input instanceof Button flag) {
            flag.setSelection(value != 0);
            flag.setText(value != 0 ? "on" : "off");
        }
    }
}
