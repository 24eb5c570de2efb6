package org.machinami.ui.traffic;

import java.time.LocalTime;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.machinami.core.Progress;
import org.machinami.model.city.Link;
import org.machinami.traffic.Town;
import org.machinami.traffic.demand.Scenario;
import org.machinami.traffic.motion.Simulation;
import org.machinami.traffic.motion.TripFigures;
import org.machinami.ui.shared.Shown;
import org.machinami.ui.shared.Task;

/** Runs a simulation against the clock, off the UI thread. It asks for a moment only when the last has been shown. */
final class Player {
    private static final int FRAME_MILLIS = 25;
    /** Seconds that are simulated at once, so that the streets do not start empty. */
    private static final double WARM_UP = 300;
    /** Real seconds: the most that a frame makes up for, and between two counts of the figures. */
    private static final double LONGEST_FRAME = 0.3;
    private static final double COUNTING = 1;

    private final Widget widget;
    private final Consumer<String> status;
    private final Task task;
    private final Runnable tick = this::advance;
    private @Nullable Simulation simulation;
    private Scenario scenario = Scenario.USUAL;
    private double clock;
    private double speed = 1;
    private boolean playing;
    private boolean busy;
    private boolean withFlows = true;
    private Shading flows = Shading.NONE;
    private long lastFrame;
    private long lastCount;

    /** @param status is told the figures, and whenever it starts or stops */
    Player(Widget widget, Consumer<String> status) {
        this.widget = widget;
        this.status = status;
        task = new Task("Simulate traffic", widget, message -> {
            reset();
            status.accept(message);
        });
    }

    boolean isPlaying() {
        return playing;
    }

    void setSpeed(double factor) {
        speed = factor;
    }

    void showFlows(boolean shown) {
        withFlows = shown;
        CurrentTraffic.shade(shown ? flows : Shading.NONE);
    }

    void reset() {
        task.cancel();
        simulation = null;
        playing = false;
        busy = false;
        if (CurrentTraffic.shading() == flows) {
            CurrentTraffic.shade(Shading.NONE);
        }
        flows = Shading.NONE;
        CurrentTraffic.show(Optional.empty());
    }

    void pause() {
        playing = false;
    }

    void play(Shown shown, int year, Scenario wanted) {
        if (clock >= scenario.seconds()) {
            reset();
        }
        playing = true;
        lastFrame = System.nanoTime();
        if (simulation != null || busy) {
            advance();
            return;
        }
        scenario = wanted;
        clock = WARM_UP;
        busy = true;
        status.accept("Finding the routes...");
        task.start(false, progress -> {
            Town town = Towns.of(shown, year);
            return frame(
                    new Simulation(town, town.plan(wanted, -1, Runtime.getRuntime().availableProcessors(), progress)),
                    WARM_UP, true, progress);
        });
    }

    private void advance() {
        Simulation running = simulation;
        if (running != null && playing && !busy && !widget.isDisposed()) {
            long now = System.nanoTime();
            double time = Math.min(scenario.seconds(),
                    clock + speed * Math.min(LONGEST_FRAME, (now - lastFrame) / 1e9));
            boolean counts = now - lastCount > COUNTING * 1e9 || time == scenario.seconds();
            lastFrame = now;
            busy = true;
            task.start(true, progress -> frame(running, time, counts, progress));
        }
    }

    private Runnable frame(Simulation running, double time, boolean counts, Progress progress) {
        running.runUntil(time, progress);
        Moment moment = new Moment(running.town(), time, running.poses(running.time() - time));
        Optional<Shading> counted = Optional.of(running).filter(each -> counts).map(Player::flows);
        String figures = counts ? figures(running) : "";
        return () -> {
            simulation = running;
            busy = false;
            clock = time;
            playing &= time < scenario.seconds();
            CurrentTraffic.show(Optional.of(moment));
            counted.ifPresent(fresh -> {
                lastCount = System.nanoTime();
                flows = fresh;
                showFlows(withFlows);
                status.accept(figures);
            });
            widget.getDisplay().timerExec(FRAME_MILLIS, tick);
        };
    }

    private static Shading flows(Simulation running) {
        Map<Link, Double> perHour = running.tally().flows().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey,
                        each -> (each.getValue().people() + each.getValue().cars()) * 3600 / running.time()));
        return new Shading(perHour, false, Map.of(), "people and cars an hour: the widest line is "
                + Math.round(perHour.values().stream().mapToDouble(Double::doubleValue).max().orElse(0)));
    }

    private String figures(Simulation running) {
        TripFigures people = running.census(false);
        TripFigures cars = running.census(true);
        return String.format(Locale.ROOT,
                "%tT   %d people and %d cars underway, %d arrived; %d collisions, %d stuck, %d gridlocks",
                LocalTime.MIDNIGHT.plusSeconds((long) (3600 * scenario.hour() + running.time())), people.underway(),
                cars.underway(), people.arrived() + cars.arrived(),
                running.collisions().size(), people.stuck() + cars.stuck(),
                running.tally().diverted() + running.tally().lifted());
    }
}
