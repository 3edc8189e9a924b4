package org.firstpassage.series.layer.angle;

import org.firstpassage.series.layer.transform.CylinderFunctions;
import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.ComplexBessel;

/** The waves of the orders ν, ν + 1, …, by the recurrences for the ratios of neighbours (DLMF 10.29.1). */
final class WholeOrderWaves implements BesselWaves<WholeOrderWaves> {
    /** Between orders m and n an error in the ratio of I falls by exp(−(m² − n²)·Re(1/z)). */
    private static final double FORGOTTEN = 38;

    /** Where |z| is small, these further orders reach rounding. */
    private static final int EXTRA_DEPTH = 10;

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
        if (lowest > 0) {
            scaledK = new Complex(1 / Math.sqrt(radius), 0);
            recur(falls, z.plus(0.5), z.square(), 1);
        } else {
            CylinderFunctions first = CylinderFunctions.at(z);
            scaledK = first.k0();
            recur(falls, first.k1().times(z).over(scaledK), z.square(), 1);
        }
        if ((double) orders.size() * orders.size() * z.re() < z.norm() && z.re() > orders.size()) {
            Complex ratio = ComplexBessel.regular(lowest > 0 ? 3 : 2, z).ratio();
            recur(rises, ratio.times(z.square()).plus(lowest), z.square(), -1);
        } else {
            recurDownwards(z);
        }
    }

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
        double re = first.re();
        double im = first.im();
        for (int n = 0; n < slopes.size(); n++) {
            slopes.set(n, new Complex(re, im));
            Complex quotient = quotient(square, re + sign * (lowest + n), im);
            re = quotient.re() + sign * (lowest + n + 1);
            im = quotient.im();
        }
    }

    /** The product comes before the division, so that in a recurrence it need not wait for it. */
    private static Complex quotient(Complex numerator, double re, double im) {
        return numerator.times(new Complex(re, -im)).times(1 / (re * re + im * im));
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
            Complex step = quotient(square, re + 2 * (lowest + n + 1), im);
            re = step.re();
            im = step.im();
            if (n < size) {
                rises.set(n, step.plus(lowest + n));
            }
        }
    }
}
