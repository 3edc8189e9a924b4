package org.firstpassage.bessel.zeros;

import org.apache.commons.numbers.core.DD;

/**
 * Rounds a zero correctly. The ratio of J to J' is all that a step needs, and a backward recurrence in double-double
 * precision gives it with no normalisation, at a cost that grows with x.
 */
public final class PreciseZero {
    /** After a step this small relative to x, the error before the last rounding is about 1e-12 ulp. */
    private static final double LAST_STEP = 1e-12;

    /** The recurrence starts where the dominant solution has grown by this; its error is the inverse square. */
    private static final double GROWTH = 1e15;

    /** A zero below this is the first of J' at a tiny order: sqrt(2 order) (1 + 3 order / 8 + ...). */
    private static final double SQUARE_ROOT_BELOW = 1e-15;

    private PreciseZero() {}

    /** Returns the zero near an estimate. */
    public static double near(ZeroKind kind, double order, double estimate) {
        if (estimate < SQUARE_ROOT_BELOW) {
            return Math.sqrt(2 * order);
        }
        double x = estimate;
        for (int i = 0; i < ZeroKind.MAX_STEPS; i++) {
            double step = step(kind, order, x);
            x += step;
            if (Math.abs(step) < LAST_STEP * x) {
                return x;
            }
        }
        throw kind.unconverged(order, x);
    }

    private static double step(ZeroKind kind, double order, double x) {
        double nu = order + kind.orderShift();
        DD twoOverX = DD.fromQuotient(2, x);
        DD above = DD.ZERO;
        DD y = DD.ONE;
        for (int k = start(nu, x); k > 0; k--) {
            DD below = DD.ofSum(nu, k).multiply(twoOverX).multiply(y).subtract(above);
            above = y;
            y = below;
        }
        DD slope = y.multiply(order).divide(x).subtract(above);
        if (kind.isSecondKind()) {
            PreciseY second = PreciseY.from(nu, x, y, slope);
            return kind.halleyStep(
                    order, x, second.value().doubleValue(), second.slope().doubleValue());
        }
        return kind.halleyStep(order, x, y.doubleValue(), slope.doubleValue());
    }

    /** Returns how many orders above nu the recurrence starts. */
    private static int start(double nu, double x) {
        int k = (int) Math.max(0, x - nu) + 1;
        double below = 0;
        double y = 1;
        for (; y < GROWTH; k++) {
            double above = 2 * (nu + k) / x * y - below;
            below = y;
            y = above;
        }
        return k;
    }
}
