package org.machinami.ui.map.internal;

import java.util.function.IntConsumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** Chooses the year that the map shows. It hides while the city has only one. */
final class YearSlider {
    private static final int PAGE_YEARS = 10;
    private static final int LABEL_WIDTH = 80;

    private final Composite row;
    private final Label label;
    private final Scale scale;

    /** @param parent has a grid layout */
    YearSlider(Composite parent, IntConsumer chosen) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(8, 0).applyTo(row);
        label = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        scale = new Scale(row, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(scale);
        scale.setPageIncrement(PAGE_YEARS);
        scale.addListener(SWT.Selection, event -> {
            label.setText("Year " + scale.getSelection());
            chosen.accept(scale.getSelection());
        });
        reset(0);
    }

    /** Goes to the last year of a new city. */
    void reset(int lastYear) {
        scale.setMaximum(Math.max(1, lastYear));
        scale.setSelection(lastYear);
        label.setText("Year " + lastYear);
        row.setVisible(lastYear > 0);
        GridDataFactory.fillDefaults().grab(true, false).exclude(lastYear == 0).applyTo(row);
        row.getParent().layout();
    }
}
