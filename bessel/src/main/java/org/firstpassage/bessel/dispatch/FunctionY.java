package org.firstpassage.bessel.dispatch;

import org.firstpassage.bessel.debye.Debye;
import org.firstpassage.bessel.expansion.Hankel;
import org.firstpassage.bessel.expansion.SecondLowOrders;
import org.firstpassage.bessel.expansion.TemmeSeries;
import org.firstpassage.bessel.expansion.Upward;
import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.recurrence.RecurrenceY;

/** Chooses the method for Y and Y'. As for J, every method returns a Y + b Y' for given weights. */
public final class FunctionY {
    private FunctionY() {}

    /** Returns a Y_nu(x) + b Y_nu'(x), for nu >= 0 and a finite x > 0. */
    public static double combination(double nu, double x, double a, double b) {
        if (x < nu && Debye.coversBelow(nu, x)) {
            return Debye.below(Kind.SECOND, nu, x, a, b);
        }
        if (x < TemmeSeries.Y_BELOW) {
            return nearOrigin(nu, x, a, b);
        }
        if (x > nu && !FunctionJ.isNearAnchor(nu, x)) {
            if (Hankel.covers(nu, x)) {
                return Hankel.combination(Kind.SECOND, nu, x, a, b);
            }
            if (Debye.coversAbove(nu, x)) {
                return Debye.above(Kind.SECOND, nu, x, a, b);
            }
        }
        return RecurrenceY.combination(nu, x, a, b);
    }

    /** Returns weight Y_nu(x), or weight Y_nu'(x), for nu >= 0 and any x >= 0. A weight of 0 gives 0 at the pole too. */
    public static double weighted(double nu, double x, double weight, boolean derivative) {
        if (weight == 0 || !Double.isFinite(x)) {
            return FunctionJ.atInfinity(x);
        }
        if (x == 0) {
            return weight * (derivative ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
        }
        return combination(nu, x, derivative ? 0 : weight, derivative ? weight : 0);
    }

    private static double nearOrigin(double nu, double x, double a, double b) {
        int steps = (int) Math.rint(nu);
        double mu = nu - steps;
        if (mu == 0) {
            return Upward.y(0, steps, x, SecondLowOrders.y0(x), SecondLowOrders.xTimesY1(x), a, b);
        }
        if (Math.abs(mu) == 0.5) {
            // Y_(-1/2) and Y_(1/2) are sqrt(2 / pi x) times sin x and -cos x.
            double root = Math.sqrt(x);
            double first = Hankel.ROOT_TWO_OVER_PI * (Math.sin(x) / root);
            return Upward.y(-0.5, (int) nu + 1, x, first, -Hankel.ROOT_TWO_OVER_PI * root * Math.cos(x), a, b);
        }
        return TemmeSeries.y(mu, steps, x, a, b);
    }
}
