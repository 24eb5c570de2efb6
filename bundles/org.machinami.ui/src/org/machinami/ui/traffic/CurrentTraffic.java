package org.machinami.ui.traffic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.machinami.traffic.demand.Trip;
import org.machinami.traffic.motion.Pose;

/** The traffic that the map and the 3D view show. For the UI thread. */
public final class CurrentTraffic {
    private static final List<Runnable> VIEWS = new ArrayList<>();
    private static Optional<Moment> moment = Optional.empty();
    private static Optional<Trip> followed = Optional.empty();
    private static Shading shading = Shading.NONE;

    private CurrentTraffic() {
    }

    /** Tells of every change while the widget lives. */
    public static void watch(Widget widget, Runnable view) {
        VIEWS.add(view);
        widget.addListener(SWT.Dispose, event -> VIEWS.remove(view));
    }

    private static void tell() {
        List.copyOf(VIEWS).forEach(Runnable::run);
    }

    public static Optional<Moment> moment() {
        return moment;
    }

    public static Shading shading() {
        return shading;
    }

    /** Of the agent that the views follow. */
    public static Optional<Pose> followed() {
        return moment.flatMap(now -> followed.flatMap(now::of));
    }

    static void show(Optional<Moment> fresh) {
        moment = fresh;
        followed = followed().map(Pose::trip);
        tell();
    }

    static void shade(Shading fresh) {
        shading = fresh;
        tell();
    }

    /**
     * Until it arrives.
     *
     * @return whether there is one
     */
    public static boolean follow(Optional<Pose> agent) {
        followed = agent.map(Pose::trip);
        tell();
        return agent.isPresent();
    }
}
