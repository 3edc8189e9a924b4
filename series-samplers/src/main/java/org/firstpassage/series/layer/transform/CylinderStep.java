package org.firstpassage.series.layer.transform;

import org.firstpassage.series.math.Complex;

/** Carries a {@link Solution} from one radius to another in two dimensions. */
final class CylinderStep {
    /** Over a step this short against the radius and the wave length, cross products of I and K would cancel. */
    private static final double THIN = 0.25;

    private static final double SHORT_PHASE = 4;

    private CylinderStep() {}

    static Solution advance(Solution start, Complex q, double from, double to) {
        double length = Math.abs(to - from);
        Complex phase = q.times(length);
        if (length < THIN * from && phase.norm() < SHORT_PHASE * SHORT_PHASE) {
            return taylor(start, phase, length, (to - from) / from);
        }
        CylinderFunctions end = CylinderFunctions.at(q.times(to));
        if (from == 0) {
            return new Solution(
                    start.value().times(end.i0()), start.value().times(end.i1()).times(q));
        }
        // The solution is α·I₀ + β·K₀, and the part that falls along the way is left with e^(−2qℓ).
        Complex z = q.times(from);
        CylinderFunctions begin = CylinderFunctions.at(z);
        double direction = to > from ? 1 : -1;
        Complex slope = start.slope().times(direction * from);
        Complex alpha = begin.k1().times(z).times(start.value()).plus(begin.k0().times(slope));
        Complex beta = begin.i1().times(z).times(start.value()).minus(begin.i0().times(slope));
        Complex echo = phase.times(-2).exp();
        if (to > from) {
            beta = beta.times(echo);
        } else {
            alpha = alpha.times(echo);
        }
        return new Solution(
                alpha.times(end.i0()).plus(beta.times(end.k0())),
                alpha.times(end.i1().times(q))
                        .minus(beta.times(end.k1().times(q)))
                        .times(direction));
    }

    /** The series of (1 + εη)·f″ + ε·f′ = phase²·(1 + εη)·f, summed at η = 1. */
    private static Solution taylor(Solution start, Complex phase, double length, double epsilon) {
        Complex square = phase.square();
        Complex third = Complex.ZERO;
        Complex second = start.value();
        Complex last = start.slope().times(length);
        Complex value = second.plus(last);
        Complex change = Complex.ZERO;
        double least = 0x1p-58 * (size(last) + size(second) * size(square));
        for (int n = 2; size(last) + size(square) * (size(second) + size(third)) > least; n++) {
            Complex next = square.times(second.plus(third.times(epsilon)))
                    .minus(last.times(epsilon * (n - 1) * (n - 1)))
                    .times(1.0 / (n * (n - 1)));
            third = second;
            second = last;
            last = next;
            value = value.plus(next);
            change = change.plus(next.times(n));
        }
        Complex fall = phase.times(-1).exp();
        return new Solution(
                value.times(fall), start.slope().plus(change.times(1 / length)).times(fall));
    }

    private static double size(Complex z) {
        return Math.abs(z.re()) + Math.abs(z.im());
    }
}
