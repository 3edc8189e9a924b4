package org.firstpassage.bessel.zeros;

import org.firstpassage.bessel.dispatch.FunctionJ;
import org.firstpassage.bessel.dispatch.FunctionY;

/** Finds one zero by Halley's method from its asymptotic estimate. */
public final class ZeroSearch {
    /** From here on, an error of 3e-15 of the amplitude moves a zero by less than 0.4 ulp. */
    private static final double DOUBLE_SUFFICES_FROM = 128;

    /** The error left by a step is about a sixth of its cube. */
    private static final double LAST_STEP = 1e-5;

    private ZeroSearch() {}

    public static double find(ZeroKind kind, double order, int k) {
        double nu = order + kind.orderShift();
        double x = ZeroEstimate.of(kind, order, k);
        if (x < 1) {
            return PreciseZero.near(kind, order, x);
        }
        for (int i = 0; i < ZeroKind.MAX_STEPS; i++) {
            double value = combination(kind, nu, x, 1, 0);
            double slope = combination(kind, nu, x, 0, 1) - kind.orderShift() * value / x;
            double step = kind.halleyStep(order, x, value, slope);
            x += step;
            if (Math.abs(step) < LAST_STEP) {
                return x < DOUBLE_SUFFICES_FROM ? PreciseZero.near(kind, order, x) : x;
            }
        }
        throw kind.unconverged(order, x);
    }

    private static double combination(ZeroKind kind, double nu, double x, double a, double b) {
        return kind.isSecondKind() ? FunctionY.combination(nu, x, a, b) : FunctionJ.combination(nu, x, a, b);
    }
}
