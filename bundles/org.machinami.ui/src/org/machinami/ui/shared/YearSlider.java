package org.machinami.ui.shared;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;

/** Chooses the year of all views, or plays the years through. It hides while the city has only one. */
public final class YearSlider implements CurrentCity.Watcher {
    private static final int PAGE_YEARS = 10;
    private static final int LABEL_WIDTH = 70;
    private static final int YEAR_MILLIS = 150;
    /** A longer history is played in strides. */
    private static final int MAX_TICKS = 200;
    /** The one that is playing. */
    private static @Nullable YearSlider player;

    private final Composite row;
    private final Button play;
    private final Label label;
    private final Scale scale;
    private final Runnable tick = this::advance;

    /** @param parent has a grid layout */
    public YearSlider(Composite parent) {
        row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 0).applyTo(row);
        play = new Button(row, SWT.PUSH);
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(play);
        play.addListener(SWT.Selection, event -> setPlaying(player == null));
        label = new Label(row, SWT.NONE);
        GridDataFactory.swtDefaults().hint(LABEL_WIDTH, SWT.DEFAULT).applyTo(label);
        scale = new Scale(row, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(scale);
        scale.setPageIncrement(PAGE_YEARS);
        scale.addListener(SWT.Selection, event -> {
            player = null;
            CurrentCity.setYear(scale.getSelection());
        });
        row.addListener(SWT.Dispose, event -> player = player == this ? null : player);
        offer(0);
        CurrentCity.watch(row, this);
    }

    private void setPlaying(boolean playing) {
        player = playing ? this : null;
        CurrentCity.setYear(playing && CurrentCity.year() >= scale.getMaximum() ? 0 : CurrentCity.year());
        row.getDisplay().timerExec(YEAR_MILLIS, tick);
    }

    private void advance() {
        if (player == this) {
            int next = Math.min(scale.getMaximum(), CurrentCity.year() + 1 + scale.getMaximum() / MAX_TICKS);
            player = next < scale.getMaximum() ? this : null;
            CurrentCity.setYear(next);
            row.getDisplay().timerExec(YEAR_MILLIS, tick);
        }
    }

    @Override
    public void cityChanged(Shown shown) {
        player = null;
        offer(shown.city().getLastYear());
    }

    private void offer(int lastYear) {
        scale.setMaximum(Math.max(1, lastYear));
        row.setVisible(lastYear > 0);
        GridDataFactory.fillDefaults().grab(true, false).exclude(lastYear == 0).applyTo(row);
        row.getParent().layout();
    }

    @Override
    public void yearChanged(int year) {
        scale.setSelection(year);
        label.setText(CurrentCity.shown().map(Shown::clock).orElse("Year") + " " + year);
        play.setText(player == null ? "Play" : "Pause");
    }
}
