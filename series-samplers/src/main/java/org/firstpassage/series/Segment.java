package org.firstpassage.series;

/** The range [0, length] of a coordinate, its two walls, and the start. A side is named by {@code upper}. */
record Segment(double length, boolean lowerAbsorbs, boolean upperAbsorbs, double start) {
    boolean absorbs(boolean upper) {
        return upper ? upperAbsorbs : lowerAbsorbs;
    }

    /** The sign of an image in the wall. */
    int sign(boolean upper) {
        return absorbs(upper) ? -1 : 1;
    }

    /** The distance from x to the wall. */
    double gap(boolean upper, double x) {
        return upper ? length - x : x;
    }

    /** The distance from the start to x, positive towards the wall. */
    double offset(boolean upper, double x) {
        return upper ? x - start : start - x;
    }

    /** The side of the wall that is nearer to x. */
    boolean nearerSide(double x) {
        return x > length - x;
    }
}
