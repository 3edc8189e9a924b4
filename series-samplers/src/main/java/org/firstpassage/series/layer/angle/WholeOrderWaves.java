package org.firstpassage.series.layer.angle;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;

/** The waves of the orders ν, ν + 1, …, by the recurrences for the ratios of neighbours (DLMF 10.29.1). */
final class WholeOrderWaves implements BesselWaves<WholeOrderWaves> {
    /** Between orders m and n an error in the ratio of I falls by exp(−(m² − n²)·Re(1/z)). */
    private static final double FORGOTTEN = 38;

    /** From this |z| + Re z the integral in {@link ComplexBessel#singular} converges as it does for Re z = 2. */
    private static final double INTEGRAL_FROM = 4;

    private static final double EULER = 0.5772156649015329;

    private final double lowest;
    private final double radius;

    /** A fixed multiple of e^z·K_ν(z). */
    private final Complex scaledK;

    /** z·I_(μ+1)/I_μ and z·K_(μ+1)/K_μ. */
    private final Complex[] regularSteps;

    private final Complex[] singularSteps;

    WholeOrderWaves(Orders orders, Complex q, double radius) {
        lowest = orders.lowest();
        this.radius = radius;
        Complex z = q.times(radius);
        Complex square = z.square();
        regularSteps = regularSteps(z, orders.size());
        singularSteps = new Complex[orders.size()];
        if (lowest > 0) {
            scaledK = new Complex(1 / Math.sqrt(radius), 0);
            singularSteps[0] = z.plus(1);
        } else {
            scaledK = scaledK0(z);
            singularSteps[0] = firstSingularStep(z);
        }
        for (int n = 1; n < singularSteps.length; n++) {
            singularSteps[n] = square.over(singularSteps[n - 1]).plus(2 * (lowest + n));
        }
    }

    @Override
    public Complex rise(int j) {
        return regularSteps[j].plus(lowest + j);
    }

    @Override
    public Complex fall(int j) {
        return singularSteps[j].plus(-lowest - j);
    }

    @Override
    public Complex[] decayTo(WholeOrderWaves outer, double gap) {
        Complex[] decays = new Complex[singularSteps.length];
        decays[0] = outer.scaledK.over(scaledK);
        double ratio = radius / outer.radius;
        for (int n = 1; n < decays.length; n++) {
            decays[n] = decays[n - 1].times(
                    outer.singularSteps[n - 1].over(singularSteps[n - 1]).times(ratio));
        }
        return decays;
    }

    private Complex[] regularSteps(Complex z, int size) {
        Complex[] steps = new Complex[size];
        Complex square = z.square();
        if ((double) size * size * z.re() < z.norm() && z.re() > size) {
            // Upwards is stable while μ² ≲ |z|.
            steps[0] = ComplexBessel.regular(lowest > 0 ? 3 : 2, z).ratio().times(square);
            for (int n = 1; n < size; n++) {
                steps[n] = square.over(steps[n - 1]).plus(-2 * (lowest + n));
            }
            return steps;
        }
        // Near the imaginary axis errors fall only beyond the turning point μ = |z|.
        double modulus = Math.sqrt(z.norm());
        double depth = Math.min(
                Math.sqrt((double) size * size + FORGOTTEN * z.norm() / z.re()),
                Math.max(size, modulus) + 5 * Math.sqrt(modulus));
        Complex step = Complex.ZERO;
        for (int n = 10 + (int) depth; n >= 0; n--) {
            step = square.over(step.plus(2 * (lowest + n + 1)));
            if (n < size) {
                steps[n] = step;
            }
        }
        return steps;
    }

    private static boolean isSmall(Complex z) {
        return Math.sqrt(z.norm()) + z.re() < INTEGRAL_FROM;
    }

    private static Complex scaledK0(Complex z) {
        return isSmall(z)
                ? series(z)[0].times(z.exp()).times(Math.sqrt(2 / Math.PI))
                : ComplexBessel.singular(2, z).value();
    }

    private static Complex firstSingularStep(Complex z) {
        return isSmall(z)
                ? series(z)[1].over(series(z)[0])
                : ComplexBessel.singular(2, z).ratio().times(z);
    }

    /** K₀ and z·K₁, by DLMF 10.31.2 and its derivative. */
    private static Complex[] series(Complex z) {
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
        return new Complex[] {value, slope};
    }
}
