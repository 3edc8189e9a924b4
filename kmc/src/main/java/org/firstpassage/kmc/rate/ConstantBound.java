package org.firstpassage.kmc.rate;

import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Majorant;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/** One bound for all places and all times up to the end of a window. */
public final class ConstantBound extends Zone implements Majorant {
    private final double bound;

    public ConstantBound(double bound, double until) {
        super(EVERYWHERE, EVERYWHERE, until);
        this.bound = bound;
    }

    @Override
    public void draw(double t, double hazard, Candidate candidate) {
        candidate.setForConstant(t, hazard, bound);
    }

    @Override
    public double bound(double t) {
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
