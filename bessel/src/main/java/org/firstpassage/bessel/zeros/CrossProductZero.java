package org.firstpassage.bessel.zeros;

import org.firstpassage.bessel.dispatch.FunctionJ;
import org.firstpassage.bessel.dispatch.FunctionY;
import org.firstpassage.bessel.precision.Rounding;

/**
 * Finds a zero of J(a x) Y(b x) - J(b x) Y(a x), for a < b. With J = M sin(phi) and Y = -M cos(phi), where phi rises from
 * 0 at the origin, this is M(a x) M(b x) sin(phi(b x) - phi(a x)). The difference of the phases rises with x, since x phi' =
 * 2 / (pi M^2) does. So the k-th zero is where it is k pi, and none can be skipped.
 */
public final class CrossProductZero {
    /** The ratio may differ from 1 by this factor at most, which keeps squares of the zeros far from overflow. */
    public static final double MAX_RATIO = 1e100;

    /** Where (a x)^2 is this many times 4 nu^2 + 25, two terms of DLMF 10.21.50 leave a relative 1e-17. */
    private static final double EXPANSION_FROM = 1e8;

    /** After a step of Newton's method that turns the phase by less than this, the error is about its square. */
    private static final double LAST_RESIDUAL = 1e-9;

    /** Bisection alone would finish within so many steps. */
    private static final int MAX_STEPS = 100;

    private CrossProductZero() {}

    /** Returns the k-th positive zero, for nu >= 0 and a positive ratio b / a or a / b other than 1. */
    public static double find(double nu, double ratio, int k) {
        double a = Math.min(1, ratio);
        double b = Math.max(1, ratio);
        double beta = k * Math.PI / (b - a);
        double barrier = nu * nu - 0.25;
        if (a * beta * a * beta > EXPANSION_FROM * (4 * nu * nu + 25)) {
            return beta + barrier / (2 * a * b * beta);
        }
        // x^2 is an eigenvalue of -u'' + barrier u / r^2 on (a, b), so it is bracketed by those of constant potentials.
        // Also phi(b x) >= k pi, and phi(a x) < pi where a x <= nu.
        double low = Math.max(
                (k - 0.25) * Math.PI / b,
                Math.sqrt(Math.max(0, beta * beta + barrier / (barrier > 0 ? b * b : a * a))));
        double high = Math.sqrt(beta * beta + Math.max(0, barrier) / (a * a));
        double pastNextZero = (k + 1.0 + nu / 2) * Math.PI / b;
        return solve(nu, a, b, k, low, a * pastNextZero <= nu ? Math.min(high, pastNextZero) : high);
    }

    /** Newton's method, which falls back on bisection where it would leave the bracket. */
    private static double solve(double nu, double a, double b, int k, double from, double to) {
        double low = from * (1 - 1e-15);
        double high = to * (1 + 1e-15);
        double x = from;
        for (int i = 0; i < MAX_STEPS; i++) {
            Phase inner = Phase.at(nu, a, x);
            Phase outer = Phase.at(nu, b, x);
            double residual = (outer.halfTurns - inner.halfTurns - k) * Math.PI + (outer.rest - inner.rest);
            double next = x - x * (residual / (outer.logSlope - inner.logSlope));
            if (Math.abs(residual) < LAST_RESIDUAL || Math.abs(next - x) <= 2 * Math.ulp(x)) {
                return next;
            }
            if (residual < 0) {
                low = x;
            } else {
                high = x;
            }
            x = next >= low && next <= high ? next : Math.sqrt(low * high);
        }
        throw new IllegalStateException(
                "no convergence to zero " + k + " of the cross product of order " + nu + " and ratio " + b / a);
    }

    /** The phase phi = halfTurns pi + rest, and its derivative by ln x. */
    private record Phase(double halfTurns, double rest, double logSlope) {
        /** Returns the phase at the exact product of factor and x: in a thin ring its rounding would move the zero. */
        static Phase at(double nu, double factor, double x) {
            double z = factor * x;
            double j = FunctionJ.value(nu, z);
            double y = FunctionY.combination(nu, z, 1, 0);
            double rest = Math.atan2(j, -y);
            double logSlope = 2 / (Math.PI * (j * j + y * y));
            // Debye's phase is within pi / 4 of phi, so it tells the whole turns.
            double w = z > nu ? Math.sqrt((z - nu) * (z + nu)) : 0;
            double estimate = w - nu * Math.atan2(w, nu) + Math.PI / 4;
            double halfTurns = 2 * Math.rint((estimate - rest) / (2 * Math.PI));
            return new Phase(halfTurns, rest + logSlope * (Rounding.ofProduct(factor, x, z) / z), logSlope);
        }
    }
}
