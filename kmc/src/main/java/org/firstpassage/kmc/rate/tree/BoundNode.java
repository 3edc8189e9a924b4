package org.firstpassage.kmc.rate.tree;

import org.firstpassage.kmc.walk.Candidate;
import org.firstpassage.kmc.walk.Zone;
import org.jspecify.annotations.Nullable;

/**
 * A node of a {@link BoundTree}. Particles in its core use a zone that reaches past the core, so that no hop starts
 * next to a side.
 */
final class BoundNode extends Zone {
    static final int LEAF = -1;

    final SpaceTimeBox core;

    /** The number of nodes above this one. */
    private final int depth;

    /** The axis along which the core is halved, and where. */
    final int axis;

    final double middle;

    /** Made on demand. Threads may race to set them, to equal nodes whose state is in final fields. */
    final @Nullable BoundNode[] halves = new BoundNode[2];

    private final @Nullable BoundNode parent;
    private final StepBound steps;

    /** The box in which a particle keeps this zone. In fewer dimensions, y and z repeat the last axis. */
    private final double lowX;

    private final double highX;
    private final double lowY;
    private final double highY;
    private final double lowZ;
    private final double highZ;

    BoundNode(
            @Nullable BoundNode parent,
            SpaceTimeBox core,
            SpaceTimeBox keep,
            double[] low,
            double[] high,
            int axis,
            StepBound steps) {
        super(low, high, core.to());
        this.parent = parent;
        depth = depthBelow(parent);
        this.core = core;
        this.axis = axis;
        this.steps = steps;
        int dimension = core.timeAxis();
        lowX = keep.low(0);
        highX = keep.high(0);
        lowY = keep.low(dimension / 2);
        highY = keep.high(dimension / 2);
        lowZ = keep.low(dimension - 1);
        highZ = keep.high(dimension - 1);
        middle = axis == LEAF ? Double.NaN : core.along(axis, 0.5);
    }

    static int depthBelow(@Nullable BoundNode parent) {
        return parent == null ? 0 : parent.depth + 1;
    }

    @Override
    public void draw(double t, double hazard, Candidate candidate) {
        steps.draw(t, hazard, candidate);
    }

    @Override
    public double bound(double t) {
        return steps.at(t);
    }

    @Override
    public boolean suits(double[] position, double t) {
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

    /** A particle may keep a leaf far beyond its core, and a ride can take it outside the parent's zone at once. */
    @Override
    public @Nullable Zone wider(double[] position) {
        return parent == null || parent.clearance(position) > 0 ? parent : parent.wider(position);
    }
}
