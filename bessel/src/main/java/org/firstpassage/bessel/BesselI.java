package org.firstpassage.bessel;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.dispatch.FunctionI;
import org.firstpassage.bessel.dispatch.Orders;
import org.firstpassage.bessel.dispatch.Sequences;
import org.firstpassage.bessel.expansion.PowerSeries;

/**
 * The modified Bessel function of the first kind, I<sub>ν</sub>(x) = Σ<sub>k</sub> (x/2)<sup>ν+2k</sup> / (k!
 * Γ(ν+k+1)), in two forms that do not overflow.
 *
 * <p>Orders are real, from 0 to 10<sup>100</sup>, and x is any number from 0 to infinity. An integer order may be
 * negative, and takes a negative x. A NaN argument gives NaN. All methods are thread-safe, and none allocates.
 */
public final class BesselI {
    private BesselI() {}

    /**
     * Returns e<sup>−|x|</sup> I<sub>ν</sub>(x), with a relative error below 10<sup>−14</sup>.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the scaled value; 0 where it underflows
     * @throws IllegalArgumentException if nu is NaN or above 10<sup>100</sup> in size, or if nu is not an integer and
     *     nu or x is negative
     */
    public static double scaled(double nu, double x) {
        Orders.check(nu, x, Orders.MAX_MODIFIED);
        double value = FunctionI.scaled(Math.abs(nu), Math.abs(x));
        return x < 0 && Orders.isOdd(nu) ? -value : value;
    }

    /**
     * Returns ln I<sub>ν</sub>(x), with an error below 10<sup>−14</sup> max(1, |ln I|). It is finite for every finite x
     * other than 0, also where {@link #scaled} underflows.
     *
     * @param nu the order ν
     * @param x the argument
     * @return the logarithm of the unscaled function; −∞ at x = 0 unless ν = 0
     * @throws IllegalArgumentException as {@link #scaled} does, or if x is negative and nu is odd, where I is negative
     */
    public static double log(double nu, double x) {
        Orders.check(nu, x, Orders.MAX_MODIFIED);
        if (x < 0 && Orders.isOdd(nu)) {
            throw new IllegalArgumentException(
                    "argument x must not be negative for the logarithm at the odd order " + nu + ": " + x);
        }
        double order = Math.abs(nu);
        double size = Math.abs(x);
        if (size == 0) {
            return order == 0 ? 0 : Double.NEGATIVE_INFINITY;
        }
        if (!Double.isFinite(x)) {
            return size;
        }
        return Debye.coversModified(order, size) ? Debye.modified(order, size, true) : PowerSeries.logI(order, size);
    }

    /**
     * Fills out[k] with e<sup>−|x|</sup> I<sub>ν+k</sub>(x), at the cost of two values and a few multiplications for
     * each order. The relative error is below 10<sup>−14</sup> for up to 100 orders, and below 10<sup>−13</sup> for up
     * to 10<sup>4</sup>.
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
