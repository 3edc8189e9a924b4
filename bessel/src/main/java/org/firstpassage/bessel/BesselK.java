package org.firstpassage.bessel;

import org.firstpassage.bessel.dispatch.FunctionK;
import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.dispatch.Sequences;

/**
 * The modified Bessel function of the second kind, K<sub>ν</sub>(x) = ∫<sub>0</sub><sup>∞</sup> exp(−x cosh t) cosh(νt) dt.
 *
 * <p>Orders are real, of size up to 10<sup>100</sup>, and K<sub>−ν</sub> = K<sub>ν</sub>. The argument x is any number from
 * 0, where every form is +∞, to infinity. A NaN argument gives NaN, underflow gives 0, and overflow +∞. All methods are
 * thread-safe, and none allocates.
 *
 * @since 1.1
 */
public final class BesselK {
    private BesselK() {}

    /**
     * Returns K<sub>ν</sub>(x), with a relative error below 10<sup>−14</sup> for orders up to 10<sup>6</sup>.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the value
     * @throws IllegalArgumentException if nu is NaN or above 10<sup>100</sup> in size, or if x is negative
     */
    public static double value(double nu, double x) {
        Orders.checkSecondKind(nu, x, Orders.MAX_MODIFIED);
        return FunctionK.value(Math.abs(nu), x);
    }

    /**
     * Returns e<sup>x</sup> K<sub>ν</sub>(x), with a relative error below 10<sup>−14</sup>.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the scaled value
     * @throws IllegalArgumentException as {@link #value} does
     */
    public static double scaled(double nu, double x) {
        Orders.checkSecondKind(nu, x, Orders.MAX_MODIFIED);
        return FunctionK.scaled(Math.abs(nu), x);
    }

    /**
     * Returns ln K<sub>ν</sub>(x), with an error below 10<sup>−14</sup> max(1, |ln K|). It is finite for every finite x
     * other than 0, also where the other forms overflow.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the logarithm of the unscaled function
     * @throws IllegalArgumentException as {@link #value} does
     */
    public static double log(double nu, double x) {
        Orders.checkSecondKind(nu, x, Orders.MAX_MODIFIED);
        return FunctionK.log(Math.abs(nu), x);
    }

    /**
     * Fills out[k] with e<sup>x</sup> K<sub>ν+k</sub>(x), at the cost of two values and a few operations for each order.
     * The relative error is below 10<sup>−14</sup> for up to 100 orders, and below 10<sup>−13</sup> for up to
     * 10<sup>4</sup>.
     *
     * @param nu the first order ν
     * @param x the argument
     * @param out receives the values; may be empty
     * @throws IllegalArgumentException as {@link #value} does
     */
    public static void scaledSequence(double nu, double x, double[] out) {
        Orders.checkSecondKind(nu, x, Orders.MAX_MODIFIED);
        Sequences.fill(Sequences.Family.SCALED_K, nu, x, out);
    }
}
