package org.firstpassage.kmc.walk;

import org.jspecify.annotations.Nullable;

/** A region and a time window in which the rate has a bound k_m(t) that is the same everywhere. */
public abstract class Zone {
    /** The corners of a zone that no side limits. */
    public static final double[] EVERYWHERE = {};

    /** The corners of the region. A side that no particle can cross is infinite. */
    public final double[] low;

    public final double[] high;

    /** The end of the window. */
    public final double until;

    /** What a mover keeps for its next visit. Threads may race to set it, to equal and immutable values. */
    public @Nullable Object memo;

    protected Zone(double[] low, double[] high, double until) {
        this.low = low;
        this.high = high;
        this.until = until;
    }

    /** Sets the candidate to the first time at which the integral of k_m from t reaches the hazard. */
    public abstract void draw(double t, double hazard, Candidate candidate);

    /** k_m(t), for weighing the cost of this zone. */
    public abstract double bound(double t);

    /** Whether the particle may keep this zone for its next hop. */
    public boolean suits(double[] position, double t) {
        return t < until;
    }

    /** A larger zone that holds the point too. */
    public @Nullable Zone wider(double[] position) {
        return null;
    }

    /** The bound holds beyond the sides as well, wherever the distance from the middle of open space exceeds this. */
    public double hollow() {
        return isEverywhere() ? 0 : Double.POSITIVE_INFINITY;
    }

    /** Whether the bound leaves out a rate that would take as many particles as the error per hop, at most. */
    public boolean isApproximate() {
        return false;
    }

    public final boolean isEverywhere() {
        return low.length == 0;
    }

    /** The distance to the nearest side. */
    public final double clearance(double[] position) {
        double clearance = Double.POSITIVE_INFINITY;
        for (int axis = 0; axis < low.length; axis++) {
            clearance = Math.min(clearance, Math.min(position[axis] - low[axis], high[axis] - position[axis]));
        }
        return clearance;
    }
}
