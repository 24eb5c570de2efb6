package org.machinami.traffic.motion;

/** The intelligent driver model of Treiber, Hennecke and Helbing (2000), with values for towns. */
public final class Idm {
    /** Metres a second squared: the most that a vehicle speeds up, and how it likes to brake. */
    public static final double ACCELERATION = 2;
    public static final double BRAKING = 2.5;
    /** Seconds and metres kept to the vehicle ahead. */
    public static final double HEADWAY = 1.1;
    public static final double GAP = 2;

    private static final double CLOSING = 1 / (2 * Math.sqrt(ACCELERATION * BRAKING));
    private static final double BRAKE_STEP = BRAKING * Simulation.STEP;

    private Idm() {
    }

    /** The share of its acceleration that a vehicle gives up for one that is a gap ahead. */
    static double interaction(double speed, double gap, double speedAhead) {
        double wanted = (GAP + Math.max(0, speed * (HEADWAY + (speed - speedAhead) * CLOSING))) / Math.max(0.01, gap);
        return wanted * wanted;
    }

    /** A step later. */
    static double speed(double speed, double desired, double interaction) {
        double share = speed / desired;
        share *= share;
        double next = speed + Simulation.STEP * ACCELERATION * (1 - share * share - interaction);
        // A step is long enough to overshoot a low limit.
        return Math.max(0, speed <= desired ? Math.min(desired, next) : next);
    }

    /** The most from which it can brake to a speed within a distance. */
    static double approach(double distance, double target) {
        return Math.max(target,
                Math.sqrt(BRAKE_STEP * BRAKE_STEP + target * target + 2 * BRAKING * Math.max(0, distance))
                        - BRAKE_STEP);
    }

    static double stoppingDistance(double speed) {
        return speed * speed / (2 * BRAKING);
    }
}
