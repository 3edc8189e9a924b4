package org.firstpassage.kmc;

import org.jspecify.annotations.Nullable;

/** One bound for all places and all times up to the end of a window. */
final class ConstantBound extends Zone implements Majorant {
    private final double bound;

    ConstantBound(double bound, double until) {
        super(EVERYWHERE, EVERYWHERE, until);
        this.bound = bound;
    }

    @Override
    void draw(double t, double hazard, Candidate candidate) {
        candidate.setForConstant(t, hazard, bound);
    }

    @Override
    double bound(double t) {
        return bound;
    }

    @Override
    public Zone zoneAt(@Nullable Zone previous, double[] position, double t) {
        return this;
    }

    @Override
    public boolean serves(double t0, double tMax) {
        return tMax <= until;
    }
}
