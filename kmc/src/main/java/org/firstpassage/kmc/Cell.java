package org.firstpassage.kmc;

import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link BoundTree}. Particles in its core use a zone that reaches past the core, so that no hop starts
 * next to a side.
 */
final class Cell extends Zone {
    static final int LEAF = -1;

    final Region core;

    /** The number of cells above this one. */
    private final int depth;

    /** The axis along which the core is halved, and where. */
    final int axis;

    final double middle;

    /** Made on demand. Threads may race to set them, to equal cells whose state is in final fields. */
    final @Nullable Cell[] halves = new Cell[2];

    private final @Nullable Cell parent;
    private final Profile profile;

    /** The box in which a particle keeps this zone. In fewer dimensions, y and z repeat the last axis. */
    private final double lowX;

    private final double highX;
    private final double lowY;
    private final double highY;
    private final double lowZ;
    private final double highZ;

    Cell(@Nullable Cell parent, Region core, Region keep, double[] low, double[] high, int axis, Profile profile) {
        super(low, high, core.to());
        this.parent = parent;
        depth = depthBelow(parent);
        this.core = core;
        this.axis = axis;
        this.profile = profile;
        int dimension = core.timeAxis();
        lowX = keep.low(0);
        highX = keep.high(0);
        lowY = keep.low(dimension / 2);
        highY = keep.high(dimension / 2);
        lowZ = keep.low(dimension - 1);
        highZ = keep.high(dimension - 1);
        middle = axis == LEAF ? Double.NaN : core.along(axis, 0.5);
    }

    static int depthBelow(@Nullable Cell parent) {
        return parent == null ? 0 : parent.depth + 1;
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
        long outside = signs(position[0], lowX, highX) | signs(position[position.length >> 1], lowY, highY);
        if (position.length == 3) {
            outside |= signs(position[2], lowZ, highZ);
        }
        return outside >= 0 && t < until;
    }

    private static long signs(double x, double low, double high) {
        return Double.doubleToRawLongBits((x - low) * (high - x));
    }

    @Override
    @Nullable
    Zone wider() {
        return parent;
    }
}
