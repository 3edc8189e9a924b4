package org.firstpassage.series.interval;

import org.apache.commons.rng.UniformRandomProvider;

/** The samplers of an interval, or of one axis of a box, in the caller's units and with arguments already checked. */
public interface Coordinate {
    /** The largest coordinate, which is finite on a half-line too. */
    double length();

    /** Whether a wall or the sink takes particles. */
    boolean absorbs();

    double exitTime(double x, UniformRandomProvider rng);

    /** The position at time t, given survival. */
    double position(double x, double t, UniformRandomProvider rng);

    /** {@link org.firstpassage.series.Domain#hop} for coordinate {@code index} of the point. */
    double hop(double[] point, int index, double horizon, UniformRandomProvider rng);
}
