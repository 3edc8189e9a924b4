package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.expansion.Hankel;
import org.firstpassage.bessel.expansion.PowerSeries;

/** The spherical functions, which are sqrt(pi / 2x) times those of order n + 1/2. */
public final class Spherical {
    /** Below this x, every y_n' has overflowed. */
    private static final double SLOPE_OVERFLOWS_BELOW = 1e-160;

    private Spherical() {}

    /** Returns j_n(x), for any x. */
    public static double j(int n, double x) {
        if (!Double.isFinite(x)) {
            return FunctionJ.atInfinity(x);
        }
        if (x == 0) {
            return n == 0 ? 1 : 0;
        }
        if (n == 0) {
            return Math.sin(x) / x;
        }
        double size = Math.abs(x);
        double value = FunctionJ.usesSeries(n + 0.5, size)
                ? PowerSeries.spherical(n, size)
                : FunctionJ.combination(n + 0.5, size, scale(size), 0);
        return x < 0 && n % 2 == 1 ? -value : value;
    }

    /** Returns j_n'(x), for any x. */
    public static double jDerivative(int n, double x) {
        if (n == 0) {
            return -j(1, x);
        }
        if (!Double.isFinite(x)) {
            return FunctionJ.atInfinity(x);
        }
        if (x == 0) {
            return n == 1 ? 1.0 / 3 : 0;
        }
        double size = Math.abs(x);
        double slope = FunctionJ.usesSeries(n + 0.5, size)
                ? PowerSeries.sphericalDerivative(n, size)
                : FunctionJ.combination(n + 0.5, size, -0.5 * scale(size) / size, scale(size));
        return x < 0 && n % 2 == 0 ? -slope : slope;
    }

    /** Returns y_n(x), for any x. */
    public static double y(int n, double x) {
        double size = Math.abs(x);
        double value = n == 0 && Double.isFinite(x)
                ? -Math.cos(size) / size
                : FunctionY.weighted(n + 0.5, size, scale(size), false);
        return x < 0 && n % 2 == 0 ? -value : value;
    }

    /** Returns y_n'(x), for any x. */
    public static double yDerivative(int n, double x) {
        if (!Double.isFinite(x)) {
            return FunctionJ.atInfinity(x);
        }
        double size = Math.abs(x);
        double slope = size < SLOPE_OVERFLOWS_BELOW
                ? Double.POSITIVE_INFINITY
                : FunctionY.combination(n + 0.5, size, -0.5 * scale(size) / size, scale(size));
        return x < 0 && n % 2 == 1 ? -slope : slope;
    }

    /** Returns sqrt(pi / 2x), the ratio of j to J. */
    static double scale(double x) {
        return Hankel.ROOT_HALF_PI / Math.sqrt(x);
    }
}
