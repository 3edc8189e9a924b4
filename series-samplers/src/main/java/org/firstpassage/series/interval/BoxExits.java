package org.firstpassage.series.interval;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;

/** When and where a particle leaves a box, with arguments already checked. */
public interface BoxExits {
    Law exitTime(double[] start);

    /** Draws the axis of an exit at time t, in proportion to the hazards. */
    int exitAxis(double[] start, double t, UniformRandomProvider rng);

    /** Draws the coordinate along that axis. */
    double exitPoint(int axis, double x, double t, UniformRandomProvider rng);
}
