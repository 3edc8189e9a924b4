package org.firstpassage.bessel.precision;

import org.firstpassage.bessel.stored.StoredTables;

/** Sines and cosines of phases that are known to more than double precision, from a table of steps of pi / 64. */
public final class Trigonometry {
    /** Steps in a right angle. */
    public static final int QUARTER = StoredTables.QUARTER_TURN;

    /** One step in radians. */
    public static final double STEP = Math.PI / (2 * QUARTER);

    /** Below this the count of steps has 27 bits, so that its product with STEP_HIGH is exact. */
    public static final double SHORT_REDUCTION_BELOW = 0x1p22;

    private static final double PI_LOW = 1.2246467991473532e-16;
    private static final double STEP_HIGH = Rounding.leadingBits(STEP);
    private static final double STEP_LOW = STEP - STEP_HIGH + PI_LOW / (2 * QUARTER);

    /** Adding this rounds to a whole number and leaves that number in the last bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double[] SINES = StoredTables.read(StoredTables.SINES);

    private Trigonometry() {}

    public static double sine(int steps) {
        return SINES[2 * steps];
    }

    /** Returns what {@link #sine} lacks of the true value. */
    public static double sineLow(int steps) {
        return SINES[2 * steps + 1];
    }

    /**
     * Returns a cos t + b sin t at t = high + low + steps STEP - pi / 4, less a right angle for the second kind. Here
     * high >= 0, and low is of order 1 at most.
     */
    public static double wave(Kind kind, double high, double low, double steps, double a, double b) {
        double whole = Math.rint(steps);
        double rest = low + (steps - whole) * STEP;
        return high < SHORT_REDUCTION_BELOW
                ? reduced(high, rest, (int) whole + kind.phaseSteps(), a, b)
                : far(high, rest, (int) whole + kind.phaseSteps(), a, b);
    }

    /** Returns a cos t + b sin t at t = x + steps STEP - pi / 4, for x >= 0. */
    public static double wave(double x, int steps, double a, double b) {
        return x < SHORT_REDUCTION_BELOW ? reduced(x, 0, steps, a, b) : far(x, 0, steps, a, b);
    }

    /** Returns sin(pi z), with a small relative error also near its zeros. */
    public static double sinPi(double z) {
        double whole = Math.rint(z);
        double sine = Math.sin(Math.PI * (z - whole));
        return whole / 2 == Math.rint(whole / 2) ? sine : -sine;
    }

    /** Returns cos(pi z), likewise. */
    public static double cosPi(double z) {
        return sinPi(0.5 - Math.abs(z - 2 * Math.rint(z / 2)));
    }

    /** Turns the weights through the large part of the phase, which the JDK reduces exactly. */
    private static double far(double high, double low, int steps, double a, double b) {
        double cos = Math.cos(high);
        double sin = Math.sin(high);
        return reduced(0, low, steps, a * cos + b * sin, b * cos - a * sin);
    }

    /** Returns cos(x + lag + steps STEP - pi / 4), for 0 <= x < SHORT_REDUCTION_BELOW and |lag| <= 0.003. */
    public static double cosine(double x, double lag, int steps) {
        double rounded = x * (1 / STEP) + ROUNDER;
        int index = index(rounded, steps);
        return turned(sine(index + QUARTER), -sine(index), remainder(x, rounded) + lag);
    }

    private static double reduced(double high, double low, int steps, double a, double b) {
        double rounded = (high + low) * (1 / STEP) + ROUNDER;
        int index = index(rounded, steps);
        double sin = sine(index);
        double cos = sine(index + QUARTER);
        return turned(a * cos + b * sin, b * cos - a * sin, remainder(high, rounded) + low);
    }

    private static int index(double rounded, int steps) {
        return ((int) Double.doubleToRawLongBits(rounded) + steps - QUARTER / 2) & (4 * QUARTER - 1);
    }

    private static double remainder(double x, double rounded) {
        double count = rounded - ROUNDER;
        return x - count * STEP_HIGH - count * STEP_LOW;
    }

    /** Returns a cos r + b sin r. For |r| <= 0.028 the terms left out are below 1e-17. */
    private static double turned(double a, double b, double r) {
        double r2 = r * r;
        double r4 = r2 * r2;
        double sin = r + r * r2 * (-1.0 / 6 + r2 * (1.0 / 120) - r4 * (1.0 / 5040));
        double cosMinusOne = r4 * (1.0 / 24 - r2 * (1.0 / 720)) - 0.5 * r2;
        return a + (a * cosMinusOne + b * sin);
    }
}
