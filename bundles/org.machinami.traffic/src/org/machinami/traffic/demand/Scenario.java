package org.machinami.traffic.demand;

/**
 * What is simulated. Each person and each car makes one trip, and they set out over the whole time.
 *
 * @param hour of the day at which it starts
 * @param walking the id of a routing strategy, as is {@code driving}
 */
public record Scenario(int people, int cars, double seconds, double hour, long seed, String walking, String driving) {
    /** Of each kind. */
    public static final int MAX_AGENTS = 500_000;
    public static final int MAX_SECONDS = 7 * 24 * 3600;
    public static final Scenario USUAL = new Scenario(5000, 2000, 3600, 8, 1, "direction", "shortest");

    public int count(boolean byCar) {
        return byCar ? cars : people;
    }

    public Scenario seeded(long newSeed) {
        return new Scenario(people, cars, seconds, hour, newSeed, walking, driving);
    }
}
