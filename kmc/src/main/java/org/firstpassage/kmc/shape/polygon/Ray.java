package org.firstpassage.kmc.shape.polygon;

import org.jspecify.annotations.Nullable;

/** A displacement from a point, which each edge in its way cuts short. A mover reuses one of these. */
final class Ray {
    double x;
    double y;
    double dx;
    double dy;

    /** The multiple of the displacement at which the ray ends. */
    double share;

    /** The edge at that end, if any. */
    @Nullable
    Edge edge;

    void aim(double[] from, double towardsX, double towardsY, double most) {
        x = from[0];
        y = from[1];
        dx = towardsX;
        dy = towardsY;
        share = most;
        edge = null;
    }

    void writeEnd(double[] point) {
        point[0] = x + share * dx;
        point[1] = y + share * dy;
    }
}
