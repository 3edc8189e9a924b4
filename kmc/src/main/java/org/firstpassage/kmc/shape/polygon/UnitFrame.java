package org.firstpassage.kmc.shape.polygon;

/**
 * The coordinates in which a polygon lies within [−1, 1]², so that tolerances do not depend on its units or its
 * distance from the origin. The unit is a power of two.
 */
record UnitFrame(double centreX, double centreY, double unit, double grain) {
    /** The grain is the spacing of the user's coordinates, in the frame's unit. */
    static UnitFrame around(double[] low, double[] high) {
        double half = Math.max(high[0] / 2 - low[0] / 2, high[1] / 2 - low[1] / 2);
        double unit = Math.scalb(2.0, Math.getExponent(half));
        double largest = Math.max(Math.max(-low[0], high[0]), Math.max(-low[1], high[1]));
        return new UnitFrame(low[0] / 2 + high[0] / 2, low[1] / 2 + high[1] / 2, unit, Math.ulp(largest) / unit);
    }

    double localX(double x) {
        return (x - centreX) / unit;
    }

    double localY(double y) {
        return (y - centreY) / unit;
    }

    void toLocal(double[] point, double[] out) {
        out[0] = localX(point[0]);
        out[1] = localY(point[1]);
    }

    void toUser(double[] point, double[] out) {
        out[0] = centreX + unit * point[0];
        out[1] = centreY + unit * point[1];
    }

    /** A start this close to a wall lies on it. */
    double onWall() {
        return 1e-12 + 4 * grain;
    }
}
