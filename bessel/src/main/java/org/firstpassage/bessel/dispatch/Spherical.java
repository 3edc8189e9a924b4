package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.expansion.PowerSeries;

/** The spherical functions, which are sqrt(pi / 2x) times those of order n + 1/2. */
public final class Spherical {
    private static final double ROOT_HALF_PI = 1.2533141373155003;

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

    /** Returns sqrt(pi / 2x), the ratio of j to J. */
    static double scale(double x) {
        return ROOT_HALF_PI / Math.sqrt(x);
    }
}
