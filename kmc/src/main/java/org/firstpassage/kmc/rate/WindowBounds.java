package org.firstpassage.kmc.rate;

import org.firstpassage.kmc.check.Checks;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/** Bounds a rate over one fixed region for one run, in windows that hold a few candidates each. Nothing is cached. */
public final class WindowBounds implements Majorant {
    /** The mean number of candidates above which a window is shortened. */
    public static final double CANDIDATES = 16;

    /** Windows grow and shrink by this factor, so the unit of time hardly matters. */
    private static final double GROWTH = 16;

    private final LocalBound bound;
    private final double[] low;
    private final double[] high;
    private final double last;
    private double span = 1;

    public WindowBounds(LocalBound bound, double[] low, double[] high, double tMax) {
        this.bound = bound;
        this.low = low;
        this.high = high;
        this.last = Math.min(tMax, Double.MAX_VALUE);
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        double shortest = Math.max(4 * Math.ulp(t), Double.MIN_NORMAL);
        span = Math.max(shortest, Math.min(GROWTH * span, last - t));
        while (true) {
            double until = span >= last - t ? last : t + span;
            double value = bound.over(low.clone(), high.clone(), t, until);
            boolean finite = value < Double.POSITIVE_INFINITY;
            if (value * span <= CANDIDATES || (finite && span <= shortest)) {
                return new ConstantBound(Math.max(0, value), until);
            }
            if (span <= shortest) {
                throw new IllegalArgumentException("the rate has no finite bound between " + Checks.format(low)
                        + " and " + Checks.place(high, t) + ": the bound is " + value);
            }
            span = Math.max(shortest, Math.max(span / GROWTH, finite ? 0.5 * CANDIDATES / value : 0));
        }
    }

    @Override
    public boolean serves(double t0, double tMax) {
        return false;
    }
}
