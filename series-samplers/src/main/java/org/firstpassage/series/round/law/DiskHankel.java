package org.firstpassage.series.round.law;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;
import org.firstpassage.series.math.Contour;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.round.spectrum.Radius;

/**
 * The disk's exit time at short times. Hankel's expansion gives I₀(qr)/I₀(q) = r^(−1/2) e^(−q·gap) Σ b_k q^(−k), and
 * term k of the distribution function inverts to E_k = (4τ)^(k/2) iᵏerfc(x). The series is asymptotic, with a least
 * term near e^(−r/τ); where that is not below rounding the transform is integrated instead.
 */
final class DiskHankel implements ShortTimeExit {
    private static final double NEGLIGIBLE = 0x1p-52;

    /** I₀(z) ~ e^z Σ A_k z^(−k)/√(2πz), and G is the reciprocal series. */
    private static final double[] A = ComplexBessel.hankel(0);

    private static final double[] G = new double[A.length];

    /** Run upwards, the recurrence of E_k lets errors grow like (gap/2r)^k; run downwards, like the inverse. */
    private static final double UPWARDS_FROM = 0.36;

    /** Beside the centre E_k and r^k fall together, and must stay far from underflow. */
    private static final double LEAST_INTEGRAL = 1e-100;

    static {
        G[0] = 1;
        for (int k = 1; k < A.length; k++) {
            A[k] = Math.abs(A[k]);
            for (int j = 1; j <= k; j++) {
                G[k] -= A[j] * G[k - j];
            }
        }
    }

    @Override
    public double scaledDensity(Radius start, double tau) {
        int terms = terms(start, tau);
        if (terms == 0) {
            return new Contour(start.gap(), tau).invert(q -> transform(start, q));
        }
        double[] e = integrals(start, tau, terms);
        return (e[0] + correction(start, e, 0, terms)) / Math.sqrt(start.r());
    }

    @Override
    public double scaledProbability(Radius start, double tau) {
        int terms = terms(start, tau);
        if (terms == 0) {
            return new Contour(start.gap(), tau).invert(q -> transform(start, q).over(q.square()));
        }
        double[] e = integrals(start, tau, terms);
        return (e[2] + correction(start, e, 2, terms)) / Math.sqrt(start.r());
    }

    @Override
    public double survivalNearWall(Radius start, double tau) {
        int terms = terms(start, tau);
        double x = 0.5 * start.gap() / Math.sqrt(tau);
        double root = Math.sqrt(start.r());
        double curvature = Math.exp(-x * x) * correction(start, integrals(start, tau, terms), 2, terms);
        return (Erf.value(x) - start.gap() / (1 + root) - curvature) / root;
    }

    private static Complex transform(Radius start, Complex q) {
        return ComplexBessel.regular(2, q.times(start.r()))
                .value()
                .over(ComplexBessel.regular(2, q).value());
    }

    /** The index of the first negligible term, or 0 if there is none. Term k is at most A_k r^(−k) E_k. */
    private static int terms(Radius start, double tau) {
        double size = 1;
        double power = 1;
        for (int k = 1; k < A.length && size < 2 && size * power > LEAST_INTEGRAL; k++) {
            power *= start.r();
            // Two orders behind, as the density needs.
            size *= ratio(start.gap(), tau, Math.max(1, k - 2)) / start.r();
            if (A[k] * size < NEGLIGIBLE / k) {
                return k;
            }
        }
        return 0;
    }

    /** An estimate of E_k/E_(k−1), from k·E_k = 2τ·E_(k−2) − gap·E_(k−1). */
    private static double ratio(double gap, double tau, int k) {
        return 4 * tau / (gap + Math.sqrt(gap * gap + 8 * tau * k));
    }

    /** E_(−2) to E_terms, times e^(x²). */
    private static double[] integrals(Radius start, double tau, int terms) {
        double gap = start.gap();
        double root = Math.sqrt(tau);
        double[] e = new double[terms + 3];
        e[1] = 1 / (Exponentials.SQRT_PI * root);
        e[0] = e[1] * gap / (2 * tau);
        e[2] = Erfcx.value(0.5 * gap / root);
        if (start.r() >= UPWARDS_FROM) {
            for (int k = 1; k <= terms; k++) {
                e[k + 2] = (2 * tau * e[k] - gap * e[k + 1]) * (1.0 / k);
            }
            return e;
        }
        double rate = 0.5 / tau;
        e[terms + 2] = ratio(gap, tau, terms);
        e[terms + 1] = 1;
        double first = 1;
        for (int k = terms; k >= 2; k--) {
            first = (k * e[k + 2] + gap * e[k + 1]) * rate;
            e[k] = k == 2 ? e[k] : first;
        }
        double scale = e[2] / first;
        for (int k = 3; k < e.length; k++) {
            e[k] *= scale;
        }
        return e;
    }

    /** Σ b_k e[offset + k] for k ≥ 1, where b_k = Σ_j A_j (r^(−j) − 1) G_(k−j) vanishes with the gap. */
    private static double correction(Radius start, double[] e, int offset, int terms) {
        double inverse = 1 / start.r();
        double excess = 0;
        double sum = 0;
        for (int j = 1; j <= terms; j++) {
            excess = (excess + start.gap()) * inverse;
            double inner = 0;
            for (int m = terms - j; m >= 0; m--) {
                inner += G[m] * e[offset + j + m];
            }
            sum += A[j] * excess * inner;
        }
        return sum;
    }
}
