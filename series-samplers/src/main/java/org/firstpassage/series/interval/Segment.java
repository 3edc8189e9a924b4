package org.firstpassage.series.interval;

import org.firstpassage.series.law.IdealWall;

/** The range [0, length] of a coordinate, its two walls, and the start. A side is named by {@code upper}. */
public record Segment(double length, IdealWall lowerWall, IdealWall upperWall, double start) {
    public boolean absorbs(boolean upper) {
        return (upper ? upperWall : lowerWall).absorbs();
    }

    /** The sign of an image in the wall. */
    public int sign(boolean upper) {
        return absorbs(upper) ? -1 : 1;
    }

    /** The distance from x to the wall. */
    public double gap(boolean upper, double x) {
        return upper ? length - x : x;
    }

    /** The distance from the start to x, positive towards the wall. */
    public double offset(boolean upper, double x) {
        return upper ? x - start : start - x;
    }

    /** The side of the wall that is nearer to x. */
    boolean nearerSide(double x) {
        return x > length - x;
    }
}
