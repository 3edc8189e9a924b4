package org.firstpassage.bessel.expansion;

import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.precision.Trigonometry;

/** Hankel's expansion of J, Y and their derivatives for large arguments (DLMF 10.17.3, 10.17.4, 10.17.9 and 10.17.10). */
public final class Hankel {
    public static final double ROOT_TWO_OVER_PI = 0.7978845608028654;
    public static final double ROOT_HALF_PI = 1.2533141373155003;

    /** The least term is about exp(-2x): from here on it is far below NEGLIGIBLE. */
    public static final double FROM = 25;

    /** Each term is a multiple of the one before, by a factor below 1 from the third on, so none is small by chance. */
    private static final double NEGLIGIBLE = 0x1p-55;

    private Hankel() {}

    /** With nu^2 <= 4x no term exceeds 2, so little cancels. */
    public static boolean covers(double nu, double x) {
        return x >= FROM && nu * nu <= 4 * x;
    }

    /** Returns a J + b J', or a Y + b Y'. */
    public static double combination(Kind kind, double nu, double x, double a, double b) {
        double mu = 4 * nu * nu;
        double eighth = 0.125 / x;
        double p = 0;
        double q = 0;
        double r = 0;
        double s = 0;
        double term = 1;
        for (double k = 1; Math.abs(term) > NEGLIGIBLE; k += 2) {
            double next = k + 1;
            double shared = eighth / (k * next);
            double odd = shared * next;
            double even = -shared * k;
            s += term * (odd * (mu + (4 * k * k - 1)));
            term *= odd * (mu - (2 * k - 1) * (2 * k - 1));
            q += term;
            r += term * (even * (mu + (4 * next * next - 1)));
            term *= even * (mu - (2 * k + 1) * (2 * k + 1));
            p += term;
        }
        double wave =
                Trigonometry.wave(kind, x, 0, -nu * Trigonometry.QUARTER, a * (1 + p) - b * s, -a * q - b * (1 + r));
        return ROOT_TWO_OVER_PI / Math.sqrt(x) * wave;
    }
}
