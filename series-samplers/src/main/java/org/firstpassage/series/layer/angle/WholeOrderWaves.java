package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;

/** The waves of the orders ν, ν + 1, …, by the recurrences for the ratios of neighbours (DLMF 10.29.1). */
final class WholeOrderWaves implements BesselWaves<WholeOrderWaves> {
    /** Between orders m and n an error in the ratio of I falls by exp(−(m² − n²)·Re(1/z)). */
    private static final double FORGOTTEN = 38;

    /** Where |z| is small, these further orders reach rounding. */
    private static final int EXTRA_DEPTH = 10;

    /** From this |z| + Re z the integral in {@link ComplexBessel#singular} converges as it does for Re z = 2. */
    private static final double INTEGRAL_FROM = 4;

    private static final double EULER = 0.5772156649015329;

    private final double lowest;
    private final double radius;

    /** A fixed multiple of e^z·K_ν(z). */
    private final Complex scaledK;

    private final ComplexArray rises;
    private final ComplexArray falls;

    WholeOrderWaves(Orders orders, Complex q, double radius) {
        lowest = orders.lowest();
        this.radius = radius;
        rises = new ComplexArray(orders.size());
        falls = new ComplexArray(orders.size());
        Complex z = q.times(radius);
        Singular first = lowest > 0 ? new Singular(new Complex(1 / Math.sqrt(radius), 0), z.plus(0.5)) : orderZero(z);
        scaledK = first.scaled();
        recur(falls, first.fall(), z.square(), 1);
        if ((double) orders.size() * orders.size() * z.re() < z.norm() && z.re() > orders.size()) {
            Complex ratio = ComplexBessel.regular(lowest > 0 ? 3 : 2, z).ratio();
            recur(rises, ratio.times(z.square()).plus(lowest), z.square(), -1);
        } else {
            recurDownwards(z);
        }
    }

    /** A fixed multiple of e^z·K, and −z·K′/K. */
    private record Singular(Complex scaled, Complex fall) {}

    @Override
    public ComplexArray rises() {
        return rises;
    }

    @Override
    public ComplexArray falls() {
        return falls;
    }

    /** z·K_(μ+1)/K_μ is the fall plus μ. */
    @Override
    public ComplexArray decayTo(WholeOrderWaves outer, double gap) {
        ComplexArray decays = new ComplexArray(falls.size());
        decays.set(0, outer.scaledK.over(scaledK));
        double ratio = radius / outer.radius;
        for (int n = 0; n + 1 < decays.size(); n++) {
            Complex step = outer.falls.get(n).plus(lowest + n).over(falls.get(n).plus(lowest + n));
            decays.set(n + 1, decays.get(n).times(step.times(ratio)));
        }
        return decays;
    }

    /** x_(μ+1) = z²/(x_μ ± μ) ± (μ + 1), which is stable for the falls, and for the rises while μ² ≲ |z|. */
    private void recur(ComplexArray slopes, Complex first, Complex square, int sign) {
        slopes.set(0, first);
        for (int n = 0; n + 1 < slopes.size(); n++) {
            double mu = lowest + n;
            slopes.set(n + 1, square.over(slopes.get(n).plus(sign * mu)).plus(sign * (mu + 1)));
        }
    }

    /** The continued fraction of z·I_(μ+1)/I_μ. Near the imaginary axis its errors fall only beyond μ = |z|. */
    private void recurDownwards(Complex z) {
        int size = rises.size();
        double modulus = Math.sqrt(z.norm());
        double depth = Math.min(
                Math.sqrt((double) size * size + FORGOTTEN * z.norm() / z.re()),
                Math.max(size, modulus) + 5 * Math.sqrt(modulus));
        Complex square = z.square();
        double re = 0;
        double im = 0;
        for (int n = EXTRA_DEPTH + (int) depth; n >= 0; n--) {
            Complex step = square.over(new Complex(re + 2 * (lowest + n + 1), im));
            re = step.re();
            im = step.im();
            if (n < size) {
                rises.set(n, step.plus(lowest + n));
            }
        }
    }

    private static Singular orderZero(Complex z) {
        if (Math.sqrt(z.norm()) + z.re() < INTEGRAL_FROM) {
            return powerSeries(z);
        }
        ComplexBessel.Orders lowest = ComplexBessel.singular(2, z);
        return new Singular(lowest.value(), lowest.ratio().times(z));
    }

    /** K₀ and z·K₁, by DLMF 10.31.2 and its derivative. */
    private static Singular powerSeries(Complex z) {
        Complex step = z.square().times(0.25);
        Complex weight = new Complex(-0.5 * Math.log(0.25 * z.norm()) - EULER, -Math.atan2(z.im(), z.re()));
        Complex term = Complex.ONE;
        Complex value = weight;
        Complex slope = Complex.ONE;
        for (int k = 1; term.norm() > 0x1p-120; k++) {
            term = term.times(step).times(1.0 / (k * k));
            weight = weight.plus(1.0 / k);
            value = value.plus(term.times(weight));
            slope = slope.plus(term.times(weight.times(-2 * k).plus(1)));
        }
        return new Singular(value.times(z.exp()).times(Math.sqrt(2 / Math.PI)), slope.over(value));
    }
}
