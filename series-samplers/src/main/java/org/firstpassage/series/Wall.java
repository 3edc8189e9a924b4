package org.firstpassage.series;

import org.firstpassage.series.law.Arguments;
import org.jspecify.annotations.Nullable;

/**
 * What a boundary does to a particle: absorb it, reflect it, or react with it on some contacts. A wall of reactivity κ
 * takes the flux κ·p, where p is the density beside it. Two walls are equal if their reactivities are.
 */
public final class Wall {
    /** The particle ends at its first contact. The reactivity is infinite. */
    public static final Wall ABSORBING = new Wall(Double.POSITIVE_INFINITY);

    /** No flux crosses the wall. The reactivity is 0. */
    public static final Wall REFLECTING = new Wall(0);

    private final double reactivity;

    private Wall(double reactivity) {
        this.reactivity = reactivity;
    }

    /**
     * Returns a partly absorbing wall, also known as a Robin or radiation boundary. The intrinsic rate constant is
     * 4πσ²κ for a sphere of radius σ, and 2πσκ for a circle.
     *
     * @param reactivity κ, a length over a time
     * @return the wall: {@link #REFLECTING} for 0, and {@link #ABSORBING} for infinity
     * @throws IllegalArgumentException if the reactivity is negative or NaN
     * @since 1.1
     */
    public static Wall reactive(double reactivity) {
        if (Arguments.nonNegative("reactivity", reactivity) == 0) {
            return REFLECTING;
        }
        return reactivity == Double.POSITIVE_INFINITY ? ABSORBING : new Wall(reactivity);
    }

    /**
     * Returns the reactivity κ.
     *
     * @return 0 if the wall reflects, infinity if it absorbs, and else a length over a time
     * @since 1.1
     */
    public double reactivity() {
        return reactivity;
    }

    @Override
    @SuppressWarnings("exports") // Callers need no annotation library.
    public boolean equals(@Nullable Object other) {
        return other instanceof Wall wall && wall.reactivity == reactivity;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(reactivity);
    }

    /** Returns the kind in lower case: "absorbing", "reflecting", or for instance "reactive(4.0)". */
    @Override
    public String toString() {
        if (reactivity == 0) {
            return "reflecting";
        }
        return reactivity == Double.POSITIVE_INFINITY ? "absorbing" : "reactive(" + reactivity + ")";
    }
}
