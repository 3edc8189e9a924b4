package org.firstpassage.bessel;

import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.dispatch.Sequences;
import org.firstpassage.bessel.dispatch.Spherical;

/**
 * The spherical Bessel function of the second kind, y<sub>n</sub>(x) = √(π/2x) Y<sub>n+1/2</sub>(x).
 *
 * <p>Orders run from 0 to 10<sup>6</sup>, and x is any number: y<sub>n</sub>(−x) = (−1)<sup>n+1</sup> y<sub>n</sub>(x). A
 * NaN argument gives NaN, and overflow gives an infinity of the right sign. At x = 0 the limit is that from above.
 *
 * <p>The error is below 10<sup>−14</sup>, relative to the modulus √(j² + y²), or for the derivative √(j′² + y′²).
 * All methods are thread-safe, and none allocates.
 *
 * @since 1.1
 */
public final class SphericalBesselY {
    private SphericalBesselY() {}

    /**
     * Returns y<sub>n</sub>(x).
     *
     * @param n the order
     * @param x the argument
     * @return the value, to the accuracy given for this class
     * @throws IllegalArgumentException if n is negative or above 10<sup>6</sup>
     */
    public static double value(int n, double x) {
        Orders.checkSpherical(n);
        return Spherical.y(n, x);
    }

    /**
     * Returns y<sub>n</sub>′(x) = (n/x) y<sub>n</sub>(x) − y<sub>n+1</sub>(x).
     *
     * @param n the order
     * @param x the argument
     * @return the derivative, to the accuracy given for this class
     * @throws IllegalArgumentException if n is negative or above 10<sup>6</sup>
     */
    public static double derivative(int n, double x) {
        Orders.checkSpherical(n);
        return Spherical.yDerivative(n, x);
    }

    /**
     * Fills out[k] with y<sub>n+k</sub>(x), at the cost of two values and a few multiplications for each order. The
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
        Sequences.fill(Sequences.Family.SPHERICAL_Y, n, x, out);
    }
}
