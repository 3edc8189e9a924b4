package org.firstpassage.kmc;

import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link BoundTree}. Particles in its core use a zone that reaches past the core, so that no hop starts
 * next to a side.
 */
final class Cell extends Zone {
    static final int LEAF = -1;

    final Region core;

    /** The axis along which the core is halved, and where. */
    final int axis;

    final double middle;

    /** Made on demand. Threads may race to set them, to equal cells whose state is in final fields. */
    final @Nullable Cell[] halves = new Cell[2];

    private final @Nullable Cell parent;
    private final Profile profile;

    Cell(@Nullable Cell parent, Region core, double[] low, double[] high, int axis, Profile profile) {
        super(low, high, core.to());
        this.parent = parent;
        this.core = core;
        this.axis = axis;
        this.profile = profile;
        middle = axis == LEAF ? Double.NaN : core.along(axis, 0.5);
    }

    @Override
    void draw(double t, double hazard, Candidate candidate) {
        profile.draw(t, hazard, candidate);
    }

    @Override
    double bound(double t) {
        return profile.at(t);
    }

    @Override
    boolean suits(double[] position, double t) {
        // The sign bits are gathered so that there is one branch to mispredict, not one for each side.
        long outside = 0;
        for (int i = 0; i < position.length; i++) {
            outside |= Double.doubleToRawLongBits((position[i] - core.low(i)) * (core.high(i) - position[i]));
        }
        return outside >= 0 && t < until;
    }

    @Override
    @Nullable
    Zone wider() {
        return parent;
    }
}
