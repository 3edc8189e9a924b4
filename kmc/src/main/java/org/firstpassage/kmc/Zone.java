package org.firstpassage.kmc;

import org.jspecify.annotations.Nullable;

/** A region and a time window in which the rate has a bound k_m(t) that is the same everywhere. */
abstract class Zone {
    /** The corners of a zone that no side limits. */
    static final double[] EVERYWHERE = {};

    /** The corners of the region. A side that no particle can cross is infinite. */
    final double[] low;

    final double[] high;

    /** The end of the window. */
    final double until;

    /** Kept here by a box geometry. Threads may race to set it, to equal and immutable values. */
    @Nullable
    BoxPart boxPart;

    Zone(double[] low, double[] high, double until) {
        this.low = low;
        this.high = high;
        this.until = until;
    }

    /** Sets the candidate to the first time at which the integral of k_m from t reaches the hazard. */
    abstract void draw(double t, double hazard, Candidate candidate);

    /** k_m(t), for weighing the cost of this zone. */
    abstract double bound(double t);

    /** Whether the particle may keep this zone for its next hop. */
    boolean suits(double[] position, double t) {
        return t < until;
    }

    /** A zone that includes this one. */
    @Nullable
    Zone wider() {
        return null;
    }

    final boolean isEverywhere() {
        return low.length == 0;
    }

    /** The distance to the nearest side. */
    final double clearance(double[] position) {
        double clearance = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < low.length; axis++) {
            clearance = Math.min(clearance, Math.min(position[axis] - low[axis], high[axis] - position[axis]));
        }
        return clearance;
    }
}
