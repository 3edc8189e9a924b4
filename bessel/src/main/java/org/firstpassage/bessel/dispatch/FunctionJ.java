package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.expansion.Hankel;
import org.firstpassage.bessel.expansion.LowOrders;
import org.firstpassage.bessel.expansion.PowerSeries;
import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.recurrence.RecurrenceJ;

/**
 * Chooses the method for J and J'. Every method returns a J + b J' for given weights, which lets one pass serve the
 * value, the derivative, the spherical functions and the end of a recurrence.
 */
public final class FunctionJ {
    /** A recurrence of so many steps costs as much as Debye's expansion. */
    private static final double SHORT_RECURRENCE_TO = 60;

    private FunctionJ() {}

    /** The limit of J, Y and scaled I at an infinite x; NaN for NaN. */
    public static double atInfinity(double x) {
        return Double.isNaN(x) ? x : 0;
    }

    /** Returns J_nu(x), for nu >= 0 and x >= 0. */
    public static double value(double nu, double x) {
        if (nu == 0 || nu == 1) {
            return nu == 0 ? LowOrders.j0(x) : LowOrders.j1(x);
        }
        return x > 0 && x < Double.POSITIVE_INFINITY ? combination(nu, x, 1, 0) : atInfinity(x);
    }

    /** Returns J_nu'(x), for nu > 0 and x >= 0. */
    public static double derivative(double nu, double x) {
        if (x == 0) {
            return nu < 1 ? Double.POSITIVE_INFINITY : nu == 1 ? 0.5 : 0;
        }
        return Double.isFinite(x) ? combination(nu, x, 0, 1) : atInfinity(x);
    }

    /** Whether the ascending series is the method at this point. */
    public static boolean usesSeries(double nu, double x) {
        return PowerSeries.covers(nu, x) && !(x < nu && Debye.coversBelow(nu, x));
    }

    /** Returns a J_nu(x) + b J_nu'(x), for nu >= 0 and a finite x > 0. */
    public static double combination(double nu, double x, double a, double b) {
        if (x < nu && Debye.coversBelow(nu, x)) {
            return Debye.below(Kind.FIRST, nu, x, a, b);
        }
        if (PowerSeries.covers(nu, x)) {
            return (a == 0 ? 0 : a * PowerSeries.j(nu, x)) + (b == 0 ? 0 : b * PowerSeries.jDerivative(nu, x));
        }
        if (x > nu && !isNearAnchor(nu, x)) {
            if (Hankel.covers(nu, x)) {
                return Hankel.combination(Kind.FIRST, nu, x, a, b);
            }
            if (Debye.coversAbove(nu, x)) {
                return Debye.above(Kind.FIRST, nu, x, a, b);
            }
        }
        return RecurrenceJ.combination(nu, x, a, b);
    }

    /** Whether a recurrence from J_0 or J_(1/2) is quicker than an expansion, which needs many terms at a small x. */
    static boolean isNearAnchor(double nu, double x) {
        return x < LowOrders.TABLE_BELOW && nu <= SHORT_RECURRENCE_TO && 2 * nu == Math.rint(2 * nu);
    }
}
