package org.firstpassage.kmc.walk;

/** The next point of the Poisson process with the rate k_m(t). A walk reuses one of these. */
public final class Candidate {
    public static final double UNKNOWN = -1;

    /** Infinite if the window has no further point. */
    public double time;

    /** k_m at that time. */
    public double bound;

    /** The integral of k_m up to that time, if the zone keeps it to draw the next candidate from there. */
    public double integral = UNKNOWN;

    /** Time always advances, so that a rate too large for the clock's resolution cannot stall a walk. */
    public void set(double now, double time, double bound) {
        this.time = time > now ? time : Math.nextUp(now);
        this.bound = bound;
    }

    public void setForConstant(double now, double hazard, double bound) {
        set(now, bound > 0 ? now + hazard / bound : Double.POSITIVE_INFINITY, bound);
    }

    public void clear() {
        time = Double.POSITIVE_INFINITY;
    }
}
