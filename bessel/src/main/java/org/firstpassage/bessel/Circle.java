package org.firstpassage.bessel;

import org.firstpassage.bessel.tables.Layout;

/** Sines and cosines of phases that are known to more than double precision, from a table of steps of pi / 64. */
final class Circle {
    /** Steps in a right angle. */
    static final int QUARTER = Layout.QUARTER_TURN;

    /** One step in radians. */
    static final double STEP = Math.PI / (2 * QUARTER);

    /** Below this the count of steps has 27 bits, so that its product with STEP_HIGH is exact. */
    private static final double SHORT_REDUCTION_BELOW = 0x1p22;

    private static final double PI_LOW = 1.2246467991473532e-16;
    private static final double STEP_HIGH = Rounding.leadingBits(STEP);
    private static final double STEP_LOW = STEP - STEP_HIGH + PI_LOW / (2 * QUARTER);

    /** Adding this rounds to a whole number and leaves that number in the last bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] SINES = Resources.read(Layout.SINES);

    private Circle() {}

    static double sine(int steps) {
        return SINES[2 * steps];
    }

    /** Returns what {@link #sine} lacks of the true value. */
    static double sineLow(int steps) {
        return SINES[2 * steps + 1];
    }

    /** Returns a cos t + b sin t at t = high + low + steps STEP - pi / 4, for high >= 0 and low of order 1 at most. */
    static double wave(double high, double low, double steps, double a, double b) {
        double whole = Math.rint(steps);
        double rest = low + (steps - whole) * STEP;
        return high < SHORT_REDUCTION_BELOW
                ? reduced(high, rest, (int) whole, a, b)
                : far(high, rest, (int) whole, a, b);
    }

    /** Returns a cos t + b sin t at t = x + steps STEP - pi / 4, for x >= 0. */
    static double wave(double x, int steps, double a, double b) {
        return x < SHORT_REDUCTION_BELOW ? reduced(x, 0, steps, a, b) : far(x, 0, steps, a, b);
    }

    /** Turns the weights through the large part of the phase, which the JDK reduces exactly. */
    private static double far(double high, double low, int steps, double a, double b) {
        double cos = Math.cos(high);
        double sin = Math.sin(high);
        return reduced(0, low, steps, a * cos + b * sin, b * cos - a * sin);
    }

    private static double reduced(double high, double low, int steps, double a, double b) {
        double rounded = (high + low) * (1 / STEP) + ROUNDER;
        double count = rounded - ROUNDER;
        int index = ((int) Double.doubleToRawLongBits(rounded) + steps - QUARTER / 2) & (4 * QUARTER - 1);
        double r = high - count * STEP_HIGH - count * STEP_LOW + low;
        // |r| <= pi / 128, so the terms left out are below 4e-18.
        double rr = r * r;
        double sinR = r + r * rr * (-1.0 / 6 + rr * (1.0 / 120 - rr * (1.0 / 5040)));
        double cosRMinusOne = rr * (-0.5 + rr * (1.0 / 24 - rr * (1.0 / 720)));
        double sin = sine(index);
        double cos = sine(index + QUARTER);
        double along = a * cos + b * sin;
        return along + (along * cosRMinusOne + (b * cos - a * sin) * sinR);
    }
}
