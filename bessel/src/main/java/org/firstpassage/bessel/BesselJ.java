package org.firstpassage.bessel;

import org.firstpassage.bessel.dispatch.FunctionJ;
import org.firstpassage.bessel.dispatch.NegativeOrders;
import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.dispatch.Sequences;
import org.firstpassage.bessel.expansion.LowOrders;

/**
 * The Bessel function of the first kind, J<sub>ν</sub>(x) = Σ<sub>k</sub> (−1)<sup>k</sup> (x/2)<sup>ν+2k</sup> / (k!
 * Γ(ν+k+1)).
 *
 * <p>Orders are real, of size up to 10<sup>6</sup>, and x is any number from 0 to infinity. An integer order takes a
 * negative x. A NaN argument gives NaN, underflow gives 0, and overflow an infinity of the right sign.
 *
 * <p>The error is below 10<sup>−15</sup> for J<sub>0</sub> and J<sub>1</sub>, and below 10<sup>−14</sup> otherwise. It
 * is relative to the value for x ≤ max(ν, 1), and to the local amplitude of the oscillation beyond. At a negative
 * order it is relative to the two terms of J<sub>−ν</sub> = cos(πν) J<sub>ν</sub> − sin(πν) Y<sub>ν</sub>. All methods
 * are thread-safe, and none allocates.
 */
public final class BesselJ {
    private BesselJ() {}

    /**
     * Returns J<sub>ν</sub>(x).
     *
     * @param nu the order ν
     * @param x the argument
     * @return the value, to the accuracy given for this class
     * @throws IllegalArgumentException if nu is NaN or above 10<sup>6</sup> in size, or if nu is not an integer and x
     *     is negative
     */
    public static double value(double nu, double x) {
        if (nu == 0) {
            return LowOrders.j0(Math.abs(x));
        }
        if (nu == 1) {
            return x < 0 ? -LowOrders.j1(-x) : LowOrders.j1(x);
        }
        return generalValue(nu, x);
    }

    /**
     * Returns J<sub>ν</sub>′(x) = (J<sub>ν−1</sub>(x) − J<sub>ν+1</sub>(x)) / 2.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the derivative, to the accuracy given for this class; infinity at x = 0 for 0 &lt; ν &lt; 1
     * @throws IllegalArgumentException as {@link #value} does
     */
    public static double derivative(double nu, double x) {
        if (nu == 0) {
            return -value(1, x);
        }
        Orders.check(nu, x, Orders.MAX_OSCILLATING);
        if (Orders.isNegativeFraction(nu)) {
            return NegativeOrders.j(-nu, x, true);
        }
        double slope = FunctionJ.derivative(Math.abs(nu), Math.abs(x));
        return (nu < 0 || x < 0) && (Orders.isOdd(nu) ? nu < 0 : x < 0) ? -slope : slope;
    }

    /**
     * Fills out[k] with J<sub>ν+k</sub>(x), at the cost of two values and a few multiplications for each order. The
     * error is below 10<sup>−14</sup> up to order 100, and below 10<sup>−13</sup> for up to 10<sup>4</sup> orders. A
     * negative order that is not an integer costs as much as {@link #value}.
     *
     * @param nu the first order ν
     * @param x the argument
     * @param out receives the values; may be empty
     * @throws IllegalArgumentException as {@link #value} does, for any of the orders
     */
    public static void sequence(double nu, double x, double[] out) {
        Orders.check(nu, x, Orders.MAX_OSCILLATING);
        Orders.checkSequence(nu, out);
        Sequences.fill(Sequences.Family.J, nu, x, out);
    }

    private static double generalValue(double nu, double x) {
        Orders.check(nu, x, Orders.MAX_OSCILLATING);
        if (nu < 0 || x < 0) {
            if (Orders.isNegativeFraction(nu)) {
                return NegativeOrders.j(-nu, x, false);
            }
            double value = value(Math.abs(nu), Math.abs(x));
            return Orders.isOdd(nu) && (nu < 0) != (x < 0) ? -value : value;
        }
        return FunctionJ.value(nu, x);
    }
}
