package org.firstpassage.bessel;

import org.firstpassage.bessel.dispatch.FunctionY;
import org.firstpassage.bessel.dispatch.NegativeOrders;
import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.dispatch.Sequences;
import org.firstpassage.bessel.expansion.SecondLowOrders;

/**
 * The Bessel function of the second kind, Y<sub>ν</sub>(x) = (cos(πν) J<sub>ν</sub>(x) − J<sub>−ν</sub>(x)) / sin(πν), or
 * its limit at an integer order.
 *
 * <p>Orders are real, of size up to 10<sup>6</sup>, and x is any number from 0 to infinity. A NaN argument gives NaN, and
 * overflow gives an infinity of the right sign.
 *
 * <p>The error is below 10<sup>−15</sup> for Y<sub>0</sub> and Y<sub>1</sub>, and below 10<sup>−14</sup> otherwise,
 * relative to the modulus √(J² + Y²), or for the derivative √(J′² + Y′²). All methods are thread-safe, and none allocates.
 *
 * @since 1.1
 */
public final class BesselY {
    private BesselY() {}

    /**
     * Returns Y<sub>ν</sub>(x).
     *
     * @param nu the order ν
     * @param x the argument
     * @return the value, to the accuracy given for this class; −∞ at x = 0 for ν ≥ 0
     * @throws IllegalArgumentException if nu is NaN or above 10<sup>6</sup> in size, or if x is negative
     */
    public static double value(double nu, double x) {
        if (nu == 0 && x >= 0) {
            return SecondLowOrders.y0(x);
        }
        if (nu == 1 && x >= 0) {
            return SecondLowOrders.y1(x);
        }
        return general(nu, x, false);
    }

    /**
     * Returns Y<sub>ν</sub>′(x) = (Y<sub>ν−1</sub>(x) − Y<sub>ν+1</sub>(x)) / 2.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the derivative, to the accuracy given for this class; +∞ at x = 0 for ν ≥ 0
     * @throws IllegalArgumentException as {@link #value} does
     */
    public static double derivative(double nu, double x) {
        return nu == 0 ? -value(1, x) : general(nu, x, true);
    }

    /**
     * Fills out[k] with Y<sub>ν+k</sub>(x), at the cost of two values and a few multiplications for each order. The error
     * is below 10<sup>−14</sup> up to order 100, and below 10<sup>−13</sup> for up to 10<sup>4</sup> orders. A negative
     * order that is not an integer costs as much as {@link #value}.
     *
     * @param nu the first order ν
     * @param x the argument
     * @param out receives the values; may be empty
     * @throws IllegalArgumentException as {@link #value} does, for any of the orders
     */
    public static void sequence(double nu, double x, double[] out) {
        Orders.checkSecondKind(nu, x, Orders.MAX_OSCILLATING);
        Orders.checkSequence(nu, out);
        Sequences.fill(Sequences.Family.Y, nu, x, out);
    }

    private static double general(double nu, double x, boolean derivative) {
        Orders.checkSecondKind(nu, x, Orders.MAX_OSCILLATING);
        return nu < 0 ? NegativeOrders.y(-nu, x, derivative) : FunctionY.weighted(nu, x, 1, derivative);
    }
}
