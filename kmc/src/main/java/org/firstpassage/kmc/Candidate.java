package org.firstpassage.kmc;

/** The next point of the Poisson process with the rate k_m(t). A walk reuses one of these. */
final class Candidate {
    static final double UNKNOWN = -1;

    /** Infinite if the window has no further point. */
    double time;

    /** k_m at that time. */
    double bound;

    /** The integral of k_m up to that time, if the zone keeps it to draw the next candidate from there. */
    double integral = UNKNOWN;

    /** Time always advances, so that a rate too large for the clock's resolution cannot stall a walk. */
    void set(double now, double time, double bound) {
        this.time = time > now ? time : Math.nextUp(now);
        this.bound = bound;
    }

    void setForConstant(double now, double hazard, double bound) {
        set(now, bound > 0 ? now + hazard / bound : Double.POSITIVE_INFINITY, bound);
    }

    void clear() {
        time = Double.POSITIVE_INFINITY;
    }
}
