package org.firstpassage.kmc.walk;

import java.util.List;

/** Where particles can be. Callers do not change the arrays that it returns. */
public interface Region {
    /** The lowest corner of the bounding box. */
    double[] low();

    double[] high();

    List<String> wallNames();

    /** Whether the point is inside or, to within rounding, on a wall. */
    boolean contains(double[] point);

    /** The longest side of the bounding box. */
    default double extent() {
        double extent = 0;
        for (int axis = 0; axis < low().length; axis++) {
            extent = Math.max(extent, high()[axis] - low()[axis]);
        }
        return extent;
    }

    /** The time to diffuse across the region, or tMax if that is less; positive and finite. */
    default double timeScale(double diffusion, double tMax) {
        double crossing = extent() / diffusion * extent();
        return Math.max(Double.MIN_NORMAL, Math.min(Math.min(crossing, tMax), Double.MAX_VALUE));
    }
}
