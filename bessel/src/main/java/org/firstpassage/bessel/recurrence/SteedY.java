package org.firstpassage.bessel.recurrence;

import org.firstpassage.bessel.expansion.Hankel;

/**
 * Steed's method for Y at an order |mu| <= 1/2 and a moderate x. A backward recurrence gives J and J' up to a positive
 * factor. The logarithmic derivative p + iq of J + iY is a continued fraction, and gives Y = (p J - J') / q and Y' = p Y + q
 * J. The Wronskian, q (J^2 + Y^2) = 2 / (pi x), fixes the factor.
 */
final class SteedY {
    /** The error of n terms of the fraction falls like exp(-4 sqrt(n x)); these leave less than 1e-16 (measured). */
    private static final double TERMS_TIMES_X = 75;

    private static final int LEAST_TERMS = 5;

    private SteedY() {}

    /** Returns a Y + b Y'. */
    static double combination(double mu, double x, double a, double b) {
        // x (p + iq) = ix - 1/2 + a_1 / (2 (1 - ix) - a_2 / (2 (2 - ix) - ...)), with a_k = (k - 1/2)^2 - mu^2.
        double topRe = 0;
        double topIm = 0;
        double re = 1;
        double im = 0;
        for (double k = LEAST_TERMS + Math.floor(TERMS_TIMES_X / x); k > 0; k--) {
            double numerator = (k - 0.5) * (k - 0.5) - mu * mu;
            double nextRe = 2 * k * re - topRe + 2 * x * im;
            double nextIm = 2 * k * im - topIm - 2 * x * re;
            topRe = numerator * re;
            topIm = numerator * im;
            re = nextRe;
            im = nextIm;
        }
        double inverse = 1 / (x * (re * re + im * im));
        double p = (topRe * re + topIm * im) * inverse - 0.5 / x;
        double q = 1 + (topIm * re - topRe * im) * inverse;

        double j = 1;
        double above = 0;
        double offset = 2 * mu / x;
        double high = RecurrenceJ.twoOverHigh(x);
        double low = RecurrenceJ.twoOverLow(x, high);
        for (double k = Math.ceil(x) + RecurrenceJ.millerLead(x, x); k > 0; k--) {
            double below = (k * high + (k * low + offset)) * j - above;
            above = j;
            j = below;
        }
        double y = ((p - offset / 2) * j + above) / q;
        return (a * y + b * (p * y + q * j)) * Hankel.ROOT_TWO_OVER_PI / Math.sqrt(x * q * (j * j + y * y));
    }
}
