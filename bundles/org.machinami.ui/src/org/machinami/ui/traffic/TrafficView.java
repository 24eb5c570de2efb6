package org.machinami.ui.traffic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.motion.Pose;
import org.machinami.ui.shared.CurrentCity;

/** Plays an hour of traffic in the city and the year that are shown. */
@NonNullByDefault({})
public final class TrafficView extends ViewPart {
    private static final String HINT = "Play sends people and cars through the city. Click one to follow it.";
    private static final int[] SPEEDS = {1, 2, 5, 10, 30, 100};

    private Player player;
    private Button play;
    private Label status;
    private ScenarioForm form;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(8, 6).applyTo(parent);
        player = new Player(parent, this::say);
        Composite controls = ScenarioForm.row(parent);
        play = ScenarioForm.button(controls, "Play", this::toggle);
        play.setLayoutData(new RowData(70, SWT.DEFAULT));
        ScenarioForm.button(controls, "Reset", this::reset);
        Combo speed = new Combo(ScenarioForm.field(controls, "Speed"), SWT.READ_ONLY);
        speed.setItems(Arrays.stream(SPEEDS).mapToObj(factor -> factor + " \u00d7").toArray(String[]::new));
        speed.select(0);
        speed.addListener(SWT.Selection, event -> player.setSpeed(SPEEDS[speed.getSelectionIndex()]));
        Button flows = new Button(controls, SWT.TOGGLE);
        flows.setText("Flows");
        flows.setSelection(true);
        flows.addListener(SWT.Selection, event -> player.showFlows(flows.getSelection()));
        Composite following = ScenarioForm.field(controls, "Follow");
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(following);
        ScenarioForm.button(following, "Person", () -> follow(false));
        ScenarioForm.button(following, "Car", () -> follow(true));
        status = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(status);
        form = new ScenarioForm(ScenarioForm.row(parent), (int) Scenario.USUAL.hour(), this::reset);
        say(HINT);
        CurrentCity.watch(parent, CurrentCity.onYear(year -> reset()));
    }

    private void toggle() {
        if (player.isPlaying()) {
            player.pause();
        } else {
            CurrentCity.shown().ifPresentOrElse(shown -> player.play(shown, CurrentCity.year(), form.scenario()),
                    () -> say("Open a rule file that has a city, or a model."));
        }
        say(status.getText());
    }

    private void reset() {
        player.reset();
        say(HINT);
    }

    /** One that has come a little way, so that it is out in the street and has most of its trip before it. */
    private void follow(boolean byCar) {
        Optional<Trip> last = CurrentTraffic.followed().map(Pose::trip);
        CurrentTraffic.follow(CurrentTraffic.moment()
                .flatMap(moment -> moment.poses().stream()
                        .filter(pose -> pose.trip().byCar() == byCar && !last.equals(Optional.of(pose.trip())))
                        .min(Comparator.comparingDouble(pose -> Math.abs(pose.metres() - 40)))));
    }

    private void say(String text) {
        play.setText(player.isPlaying() ? "Pause" : "Play");
        status.setText(text);
        status.requestLayout();
    }

    @Override
    public void setFocus() {
        play.setFocus();
    }

    @Override
    public void dispose() {
        player.reset();
        super.dispose();
    }
}
