package org.firstpassage.bessel.expansion;

import org.firstpassage.bessel.precision.Kind;
import org.firstpassage.bessel.precision.Trigonometry;

/**
 * J and Y of order 0 or 1 as M cos(theta) and M sin(theta), from four terms each of M^2 and theta (DLMF 10.18.17 and 10.18.18). From x = 128 the
 * terms left out are below 1.1e-16. This is a record so that the compiler takes its fields as constants.
 */
record ModulusAndPhase(int order, double m1, double m2, double m3, double t0, double t1, double t2, double t3) {
    private static final double M0 = 2 / Math.PI;

    static ModulusAndPhase of(int order) {
        double mu = 4 * order * order;
        double m1 = M0 * (mu - 1) / 8;
        double m2 = m1 * (mu - 9) * 3 / 16;
        return new ModulusAndPhase(
                order,
                m1,
                m2,
                m2 * (mu - 25) * 5 / 24,
                (mu - 1) / (2 * 4),
                (mu - 1) * (mu - 25) / (6 * 0x1p6),
                (mu - 1) * ((mu - 114) * mu + 1073) / (5 * 0x1p10),
                (mu - 1) * (((5 * mu - 1535) * mu + 54703) * mu - 375733) / (14 * 0x1p14));
    }

    double value(Kind kind, double x) {
        if (!(x < Trigonometry.SHORT_REDUCTION_BELOW)) {
            return Double.isFinite(x) ? Hankel.combination(kind, order, x, 1, 0) : Double.isNaN(x) ? x : 0;
        }
        double u = 1 / x;
        double u2 = u * u;
        double u4 = u2 * u2;
        double lag = u * (t0 + u2 * t1 + u4 * (t2 + u2 * t3));
        double modulus = Math.sqrt(u * (M0 + u2 * m1 + u4 * (m2 + u2 * m3)));
        return modulus * Trigonometry.cosine(x, lag, kind.phaseSteps() - order * Trigonometry.QUARTER);
    }
}
