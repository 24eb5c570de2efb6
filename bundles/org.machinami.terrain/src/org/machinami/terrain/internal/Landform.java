package org.machinami.terrain.internal;

/**
 * The plan of an invented terrain, before erosion gives it valleys. Lengths are shares of the terrain's side, and the
 * origin is in its middle.
 */
interface Landform {
    /**
     * What the plan says of one place.
     *
     * @param inland how far it is from where the plain begins; negative in the sea
     * @param uplift how fast it rises; 0 where rivers end
     */
    record Place(double inland, double uplift) {
    }

    Place at(double x, double y);

    /** In metres: the height from which the plain rises, and that of any water there. */
    default double base(double x, double y) {
        return 0;
    }

    /** Water other than the sea. */
    default boolean isRiver(double x, double y) {
        return false;
    }
}
