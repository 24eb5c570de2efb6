package org.machinami.traffic.network;

import java.util.Locale;

import org.machinami.lsystem.Seeds;

/** The shapes of vehicle, in metres. They are small, as on Japan's narrow streets. */
public enum VehicleKind {
    MINI(3.4, 1.48), SALOON(4.4, 1.65), VAN(4.6, 1.65), TRUCK(4.6, 1.65);

    /** What holds any of them. */
    public static final double LONGEST = 4.6;
    public static final double WIDEST = 1.65;
    private static final VehicleKind[] FLEET = {MINI, MINI, MINI, SALOON, SALOON, SALOON, SALOON, VAN, VAN, TRUCK};

    private final double length;
    private final double width;

    VehicleKind(double length, double width) {
        this.length = length;
        this.width = width;
    }

    public static VehicleKind draw(long seed) {
        return FLEET[(int) (Seeds.uniform(seed) * FLEET.length)];
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public double length() {
        return length;
    }

    public double width() {
        return width;
    }
}
