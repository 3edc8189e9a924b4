package org.firstpassage.bessel;

/**
 * The spherical Bessel function of the first kind, j<sub>n</sub>(x) = √(π/2x) J<sub>n+1/2</sub>(x).
 *
 * <p>Orders run from 0 to 10<sup>6</sup>, and x is any number: j<sub>n</sub>(−x) = (−1)<sup>n</sup> j<sub>n</sub>(x). A
 * NaN argument gives NaN, and underflow gives 0.
 *
 * <p>The error is below 10<sup>−14</sup>, relative to the value for |x| ≤ max(n, 1) and to the local amplitude of the
 * oscillation beyond. All methods are thread-safe, and none allocates.
 */
public final class SphericalBesselJ {
    private static final double ROOT_HALF_PI = 1.2533141373155003;

    private SphericalBesselJ() {}

    /**
     * Returns j<sub>n</sub>(x).
     *
     * @param n the order
     * @param x the argument
     * @return the value, to the accuracy given for this class
     * @throws IllegalArgumentException if n is negative or above 10<sup>6</sup>
     */
    public static double value(int n, double x) {
        Orders.checkSpherical(n);
        if (!Double.isFinite(x)) {
            return BesselJ.atInfinity(x);
        }
        if (x == 0) {
            return n == 0 ? 1 : 0;
        }
        if (n == 0) {
            return Math.sin(x) / x;
        }
        double size = Math.abs(x);
        double value = Cylinder.usesSeries(n + 0.5, size)
                ? PowerSeries.spherical(n, size)
                : Cylinder.combination(n + 0.5, size, scale(size), 0);
        return x < 0 && n % 2 == 1 ? -value : value;
    }

    /**
     * Returns j<sub>n</sub>′(x) = (n/x) j<sub>n</sub>(x) − j<sub>n+1</sub>(x).
     *
     * @param n the order
     * @param x the argument
     * @return the derivative, to the accuracy given for this class
     * @throws IllegalArgumentException if n is negative or above 10<sup>6</sup>
     */
    public static double derivative(int n, double x) {
        Orders.checkSpherical(n);
        if (n == 0) {
            return -value(1, x);
        }
        if (!Double.isFinite(x)) {
            return BesselJ.atInfinity(x);
        }
        if (x == 0) {
            return n == 1 ? 1.0 / 3 : 0;
        }
        double size = Math.abs(x);
        double slope = Cylinder.usesSeries(n + 0.5, size)
                ? PowerSeries.sphericalDerivative(n, size)
                : Cylinder.combination(n + 0.5, size, -0.5 * scale(size) / size, scale(size));
        return x < 0 && n % 2 == 0 ? -slope : slope;
    }

    /**
     * Fills out[k] with j<sub>n+k</sub>(x), at the cost of two values and a few multiplications for each order. The
     * error is below 10<sup>−14</sup> up to order 100, and below 10<sup>−13</sup> for up to 10<sup>4</sup> orders.
     *
     * @param n the first order
     * @param x the argument
     * @param out receives the values; may be empty
     * @throws IllegalArgumentException if any of the orders is negative or above 10<sup>6</sup>
     */
    public static void sequence(int n, double x, double[] out) {
        Orders.checkSpherical(n);
        Orders.checkSequence(n, out);
        Sequences.fill(Sequences.Family.SPHERICAL_J, n, x, out);
    }

    /** Returns sqrt(pi / 2x), the ratio of j to J. */
    static double scale(double x) {
        return ROOT_HALF_PI / Math.sqrt(x);
    }
}
