package org.firstpassage.bessel;

import org.firstpassage.bessel.dispatch.FunctionI;
import org.firstpassage.bessel.dispatch.NegativeOrders;
import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.dispatch.Sequences;

/**
 * The modified Bessel function of the first kind, I<sub>ν</sub>(x) = Σ<sub>k</sub> (x/2)<sup>ν+2k</sup> / (k!
 * Γ(ν+k+1)), plain and in two forms that do not overflow at a large x.
 *
 * <p>Orders are real, of size up to 10<sup>100</sup>, and x is any number from 0 to infinity. An integer order takes a
 * negative x. At a negative order, errors are relative to the two terms of I<sub>−ν</sub> = I<sub>ν</sub> + (2/π) sin(πν)
 * K<sub>ν</sub>. A NaN argument gives NaN. All methods are thread-safe, and none allocates.
 */
public final class BesselI {
    private BesselI() {}

    /**
     * Returns I<sub>ν</sub>(x), with a relative error below 10<sup>−14</sup> for orders up to 10<sup>6</sup>.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the value; 0 where it underflows, and an infinity where it overflows
     * @throws IllegalArgumentException as {@link #scaled} does
     * @since 1.1
     */
    public static double value(double nu, double x) {
        Orders.check(nu, x, Orders.MAX_MODIFIED);
        if (Orders.isNegativeFraction(nu)) {
            return NegativeOrders.i(-nu, x);
        }
        double value = FunctionI.value(Math.abs(nu), Math.abs(x));
        return x < 0 && Orders.isOdd(nu) ? -value : value;
    }

    /**
     * Returns e<sup>−|x|</sup> I<sub>ν</sub>(x), with a relative error below 10<sup>−14</sup>.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the scaled value; 0 where it underflows
     * @throws IllegalArgumentException if nu is NaN or above 10<sup>100</sup> in size, or if nu is not an integer and
     *     x is negative
     */
    public static double scaled(double nu, double x) {
        Orders.check(nu, x, Orders.MAX_MODIFIED);
        if (Orders.isNegativeFraction(nu)) {
            return NegativeOrders.scaledI(-nu, x);
        }
        double value = FunctionI.scaled(Math.abs(nu), Math.abs(x));
        return x < 0 && Orders.isOdd(nu) ? -value : value;
    }

    /**
     * Returns ln I<sub>ν</sub>(x), with an error below 10<sup>−14</sup> max(1, |ln I|). It is finite for every finite x
     * other than 0, also where {@link #scaled} underflows.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the logarithm of the unscaled function; infinite at x = 0 unless ν = 0
     * @throws IllegalArgumentException as {@link #scaled} does, or where I is negative: at a negative x if nu is
     *     odd, and near the origin if nu lies between −2 and −1, −4 and −3, and so on
     */
    public static double log(double nu, double x) {
        Orders.check(nu, x, Orders.MAX_MODIFIED);
        if (x < 0 && Orders.isOdd(nu)) {
            throw new IllegalArgumentException(
                    "argument x must not be negative for the logarithm at the odd order " + nu + ": " + x);
        }
        if (Orders.isNegativeFraction(nu)) {
            double log = NegativeOrders.logI(-nu, x);
            if (Double.isNaN(log) && !Double.isNaN(x)) {
                throw new IllegalArgumentException(
                        "I of order " + nu + " is negative, and has no logarithm, at the argument x: " + x);
            }
            return log;
        }
        return FunctionI.log(Math.abs(nu), Math.abs(x));
    }

    /**
     * Fills out[k] with e<sup>−|x|</sup> I<sub>ν+k</sub>(x), at the cost of two values and a few multiplications for
     * each order. The relative error is below 10<sup>−14</sup> for up to 100 orders, and below 10<sup>−13</sup> for up
     * to 10<sup>4</sup>. A negative order that is not an integer costs as much as {@link #scaled}.
     *
     * @param nu the first order ν
     * @param x the argument
     * @param out receives the values; may be empty
     * @throws IllegalArgumentException as {@link #scaled} does
     */
    public static void scaledSequence(double nu, double x, double[] out) {
        Orders.check(nu, x, Orders.MAX_MODIFIED);
        Sequences.fill(Sequences.Family.SCALED_I, nu, x, out);
    }
}
