package org.firstpassage.series.math;

import java.util.stream.IntStream;
import org.firstpassage.bessel.debye.DebyePolynomials;

/**
 * The parts of Debye's expansions (DLMF 10.41) of I_μ(qr) and K_μ(qr) for complex q, in the root W = √(μ² + q²r²). They
 * reach rounding if |W| is at least 80 and not much below μ.
 */
public final class ComplexDebye {
    private static final int TERMS = 10;

    /** From this |W|² the terms after the sixth are below rounding. */
    private static final double SIX_TERMS_FROM = 4e6;

    private static final double[][] U = coefficients(DebyePolynomials.U);
    private static final double[][] V = coefficients(DebyePolynomials.V);

    private ComplexDebye() {}

    /** A quantity for I, and its like for K. */
    public record Waves(Complex regular, Complex singular) {}

    public static Complex root(double mu, Complex q, double r) {
        return q.times(r).square().plus(mu * mu).sqrt();
    }

    /** Σ (±1)^k U_k(p)/μ^k with p = μ/W, the series of the functions. */
    public static Waves values(double mu, Complex root) {
        return series(U, mu, root);
    }

    /** The same sums of V_k, the series of their derivatives. */
    public static Waves slopes(double mu, Complex root) {
        return series(V, mu, root);
    }

    /** ∫ (W/r − q) dr over a gap between two radii, in a form that does not cancel; for μ·gap/|W| under half the radius. */
    public static Complex excessPhase(
            double mu, Complex q, double inner, Complex innerRoot, double outer, Complex outerRoot, double gap) {
        Complex perSum = innerRoot.plus(outerRoot).reciprocal().times(gap);
        Complex excess = outerRoot
                .plus(q.times(outer))
                .reciprocal()
                .plus(innerRoot.plus(q.times(inner)).reciprocal());
        return asinh(perSum.times(mu * (outer + inner) / (outer * inner)))
                .times(mu)
                .minus(q.times(perSum).times(excess).times(mu * mu));
    }

    private static double[][] coefficients(DebyePolynomials polynomials) {
        return IntStream.range(0, TERMS).mapToObj(polynomials::coefficients).toArray(double[][]::new);
    }

    private static Waves series(double[][] polynomials, double mu, Complex root) {
        Complex inverse = root.reciprocal();
        Complex pSquared = inverse.times(mu).square();
        Complex even = Complex.ZERO;
        Complex odd = Complex.ZERO;
        for (int k = root.norm() < SIX_TERMS_FROM ? TERMS - 2 : 4; k >= 0; k -= 2) {
            even = even.times(inverse.square()).plus(polynomial(polynomials[k], pSquared));
            odd = odd.times(inverse.square()).plus(polynomial(polynomials[k + 1], pSquared));
        }
        odd = odd.times(inverse);
        return new Waves(even.plus(odd), even.minus(odd));
    }

    private static Complex polynomial(double[] coefficients, Complex x) {
        double re = 0;
        double im = 0;
        for (int j = coefficients.length - 1; j >= 0; j--) {
            double next = re * x.re() - im * x.im() + coefficients[j];
            im = re * x.im() + im * x.re();
            re = next;
        }
        return new Complex(re, im);
    }

    /** The power series; here |x| &lt; 1/2. */
    private static Complex asinh(Complex x) {
        Complex step = x.square().times(-1);
        Complex term = x;
        Complex sum = x;
        for (int k = 1; term.norm() > 0x1p-108 * x.norm(); k++) {
            term = term.times(step).times((2.0 * k - 1) * (2 * k - 1) / (2.0 * k * (2 * k + 1)));
            sum = sum.plus(term);
        }
        return sum;
    }
}
