package org.firstpassage.bessel.debye;

import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.precision.Rounding;
import org.firstpassage.bessel.precision.Trigonometry;

/** The phase w - nu acos(nu / x) - pi / 4 of Debye's expansion, with an absolute error below 1e-21 nu. */
final class DebyePhase {
    private DebyePhase() {}

    /** Returns a cos(phase) + b sin(phase), given the rounded w = sqrt(x^2 - nu^2). */
    static double wave(Kind kind, double nu, double x, double w, double a, double b) {
        double wLow = Rounding.ofRoot(x, nu, -1, w);

        // acos(nu / x) is a whole number of steps less an angle delta, below 0.03 with this rough arc tangent.
        double t = (w - nu) / (w + nu);
        int steps = (int) (0.5 * (Trigonometry.QUARTER + 1) + t / (Trigonometry.STEP * (1 + 0.28 * t * t)));
        double sin = Trigonometry.sine(steps);
        double cos = Trigonometry.sine(Trigonometry.QUARTER - steps);

        // x sin(delta) = nu sin - w cos
        double left = nu * sin;
        double right = w * cos;
        double cross = left - right;
        double crossLow = Rounding.ofSum(left, -right, cross)
                + (Rounding.ofProduct(nu, sin, left) + nu * Trigonometry.sineLow(steps))
                - (Rounding.ofProduct(w, cos, right)
                        + w * Trigonometry.sineLow(Trigonometry.QUARTER - steps)
                        + wLow * cos);
        double sinDelta = cross / x;
        double sinDeltaLow = Rounding.ofQuotient(cross, x, sinDelta) + crossLow / x;

        double turn = nu * sinDelta;
        double high = w + turn;
        double allSteps = nu * steps;
        double low = Rounding.ofSum(w, turn, high)
                + wLow
                + Rounding.ofProduct(nu, sinDelta, turn)
                - Rounding.ofProduct(nu, steps, allSteps) * Trigonometry.STEP
                + nu * (sinDeltaLow + arcSineExcess(sinDelta + sinDeltaLow));
        return Trigonometry.wave(kind, high, low, -allSteps, a, b);
    }

    /** Returns asin(s) - s to 3e-25, for |s| <= 0.03. */
    private static double arcSineExcess(double s) {
        double z = s * s;
        double tail = 35.0 / 1152 + z * (63.0 / 2816 + z * (231.0 / 13312));
        return s * z * (1.0 / 6 + z * (3.0 / 40 + z * (5.0 / 112 + z * tail)));
    }
}
