package org.firstpassage.bessel.expansion;

/**
 * Carries Y or K up a few dozen orders from |mu| <= 1/2 (DLMF 10.6.1 and 10.29.1). Both grow with the order, so this is
 * stable. The start is the value at mu and x times that at mu + 1, neither of which overflows. Each coefficient is a
 * quotient of its own, since a rounded 2 / x would act like an error in x.
 */
public final class Upward {
    private Upward() {}

    /** Returns a Y + b Y' at the order mu + steps. */
    public static double y(double mu, int steps, double x, double first, double xTimesSecond, double a, double b) {
        if (steps == 0) {
            return a * first + b * (mu * first - xTimesSecond) / x;
        }
        // Small weights go in at the start, as Y may overflow where the weighted sum does not.
        double scale = Math.abs(a) + Math.abs(b) < 1 ? 0x1p-60 : 1;
        double below = scale * first;
        double y = scale * xTimesSecond / x;
        double order = mu + 1;
        for (int k = 1; k < steps && y > Double.NEGATIVE_INFINITY; k++, order++) {
            double above = 2 * order / x * y - below;
            below = y;
            y = above;
        }
        double leading = (a - b * order / x) * y;
        return Double.isInfinite(leading) ? leading : (leading + b * below) / scale;
    }

    /** Returns K at the order mu + steps, with whatever factor the start has. */
    public static double k(double mu, int steps, double x, double first, double xTimesSecond) {
        if (steps == 0) {
            return first;
        }
        double below = first;
        double y = xTimesSecond / x;
        double order = mu + 1;
        for (int k = 1; k < steps; k++, order++) {
            double above = 2 * order / x * y + below;
            below = y;
            y = above;
        }
        return y;
    }
}
