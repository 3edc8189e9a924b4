package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;

/**
 * Mode 0 and the widely spaced orders μ = j·spacing, by Debye's expansions (DLMF 10.41) in W = √(μ² + q²r²). For a
 * concentration of 1000 or more |W| is at least 80, and ten terms reach rounding.
 */
final class DebyeOrders implements AngularOrders {
    private static final int TERMS = 10;

    /** U_k(p) = p^k Σ_j U[k][j]·p^(2j), and likewise V_k. */
    private static final double[][] U = new double[TERMS][];

    private static final double[][] V = new double[TERMS][];

    static {
        U[0] = new double[] {1};
        V[0] = U[0];
        for (int k = 1; k < TERMS; k++) {
            U[k] = new double[k + 1];
            V[k] = new double[k + 1];
            for (int j = 0; j < k; j++) {
                double power = k - 1 + 2 * j;
                double lower = U[k - 1][j] * (power / 2 + 1 / (8 * (power + 1)));
                double higher = -U[k - 1][j] * (power / 2 + 5 / (8 * (power + 3)));
                U[k][j] += lower;
                U[k][j + 1] += higher;
                V[k][j] += lower - U[k - 1][j] * (power + 0.5);
                V[k][j + 1] += higher + U[k - 1][j] * (power + 0.5);
            }
        }
    }

    private final double lowest;
    private final RadiusPair pair;
    private final double spacing;
    private final int size;

    DebyeOrders(int dimension, RadiusPair pair, double spacing, int size) {
        lowest = 0.5 * dimension - 1;
        this.pair = pair;
        this.spacing = spacing;
        this.size = size;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public double order(int j) {
        return j == 0 ? 0 : j * spacing - lowest;
    }

    @Override
    public RadialSolutions[] at(Complex q, boolean withOuter) {
        RadialSolutions[] solutions = new RadialSolutions[size];
        for (int j = 0; j < size; j++) {
            double mu = order(j) + lowest;
            Complex root = root(mu, q, 1);
            Waves rim = series(U, mu, root);
            Waves slope = series(V, mu, root);
            Waves inner = relativeTo(rim, root, mu, q, pair.inner());
            Waves outer = withOuter ? relativeTo(rim, root, mu, q, pair.outer()) : inner;
            solutions[j] = new RadialSolutions(
                    inner.regular,
                    outer.regular,
                    outer.singular,
                    root.times(slope.regular.over(rim.regular)).plus(-lowest),
                    root.times(slope.singular.over(rim.singular)).plus(lowest));
        }
        return solutions;
    }

    /** A quantity for I, and its like for K. */
    private record Waves(Complex regular, Complex singular) {}

    private Waves relativeTo(Waves rim, Complex rimRoot, double mu, Complex q, Radius place) {
        double r = place.r();
        Complex root = root(mu, q, r);
        // ∫ (W/ρ − q) dρ from r to 1, in a form that does not cancel.
        Complex perSum = root.plus(rimRoot).reciprocal().times(place.gap());
        Complex excess = rimRoot.plus(q).reciprocal().plus(root.plus(q.times(r)).reciprocal());
        Complex phase = asinh(perSum.times(mu * (1 + r) / r))
                .times(mu)
                .minus(q.times(perSum).times(excess).times(mu * mu));
        Complex wave = phase.exp();
        Complex amplitude = rimRoot.over(root).sqrt().times(lowest == 0 ? 1 : 1 / Math.sqrt(r));
        Waves sums = series(U, mu, root);
        return new Waves(
                amplitude.over(wave).times(sums.regular.over(rim.regular)),
                amplitude.times(wave).times(sums.singular.over(rim.singular)));
    }

    private static Complex root(double mu, Complex q, double r) {
        return q.times(r).square().plus(mu * mu).sqrt();
    }

    /** Σ (±1)^k P_k(p)/μ^k with p = μ/W. */
    private static Waves series(double[][] polynomials, double mu, Complex root) {
        Complex inverse = root.reciprocal();
        Complex pSquared = inverse.times(mu).square();
        Complex even = Complex.ZERO;
        Complex odd = Complex.ZERO;
        for (int k = TERMS - 2; k >= 0; k -= 2) {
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
