package org.firstpassage.series.round.sampler;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.firstpassage.series.random.MeasuredBound;
import org.firstpassage.series.round.green.AngularSeries;
import org.firstpassage.series.round.green.RoundWallFactor;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * Compares a number with the {@link RoundWallFactor} at τ &lt; {@link AngularSeries#LATE_FROM}, and seldom computes it.
 * The logarithm of the factor over its estimate is small and smooth. It is interpolated in √τ, both gaps and the angle,
 * on a grid whose lines are computed when first used. Only a number within the interpolation's margin needs the series.
 */
final class RoundSqueeze {
    private static final int STEPS = 16;
    private static final int NODES = STEPS + 1;

    /** The grid's gaps crowd within this many √τ of the wall. */
    private static final double CROWDING = 2;

    /** The grid's angles end near z·versine = 9, or at π. */
    private static final double LAST_EXPONENT = 9;

    /** Measured: from this Φ = gap·gap/τ the factor differs from 1 by less than {@link #FOCUSING}·Φ·e^(−Φ). */
    static final double FAR_FROM = 8;

    private static final double FOCUSING = 6;
    /** The error of the series, relative to the peak of the density. */
    private static final double SERIES_ERROR = 1e-11;

    private static final double LAST_ROOT = Math.sqrt(AngularSeries.LATE_FROM);

    private final RoundSpectrum spectrum;
    private final AtomicReferenceArray<float[]> lines = new AtomicReferenceArray<>(NODES * NODES * NODES);

    RoundSqueeze(RoundSpectrum spectrum) {
        this.spectrum = spectrum;
    }

    /** Whether the factor exceeds the number. The caller relies on a factor of at most {@code ceiling}. */
    boolean exceeds(RadiusPair pair, double tau, double versine, double number, double ceiling) {
        double exponent = pair.gapProduct() / tau;
        if (exponent > FAR_FROM) {
            double excess = (spectrum.absorbing() ? number * pair.gapProduct() : number) - 1;
            if (Math.abs(excess) > farBound(exponent) || !pair.feelsWall(tau)) {
                return excess < 0;
            }
        }
        double last = lastVersine(pair, tau);
        if (versine <= last) {
            double share = number / interpolate(pair, tau, versine);
            if (Math.abs(share - 1) > margin(tau, versine / last)) {
                return share < 1;
            }
        }
        double factor = RoundWallFactor.of(spectrum, pair, tau).applyAsDouble(versine);
        check(pair, tau, versine, factor, ceiling);
        return number < factor;
    }

    /** Holds the measured bounds against a value of the series, as far as its own error allows. */
    void check(RadiusPair pair, double tau, double versine, double factor, double ceiling) {
        double noise = SERIES_ERROR * Math.exp(pair.concentration(tau) * versine);
        if (!(factor <= ceiling * (1 + noise))) {
            throw MeasuredBound.broken("ceiling", factor, ceiling, describe(pair, tau, versine));
        }
        double exponent = pair.gapProduct() / tau;
        double excess = Math.abs((spectrum.absorbing() ? factor * pair.gapProduct() : factor) - 1);
        if (exponent > FAR_FROM && excess > farBound(exponent) + noise) {
            throw MeasuredBound.broken("far bound", excess, farBound(exponent), describe(pair, tau, versine));
        }
        double angleShare = versine / lastVersine(pair, tau);
        if (angleShare <= 1) {
            double misfit = Math.abs(factor / interpolate(pair, tau, versine) - 1);
            if (misfit > margin(tau, angleShare) + noise) {
                throw MeasuredBound.broken("margin", misfit, margin(tau, angleShare), describe(pair, tau, versine));
            }
        }
    }

    private String describe(RadiusPair pair, double tau, double versine) {
        return "dimension " + spectrum.dimension() + ", " + spectrum.wall() + ", " + pair + ", reduced time " + tau
                + " and versine " + versine;
    }

    static double farBound(double exponent) {
        return FOCUSING * exponent * Math.exp(-exponent);
    }

    /** Measured: the factor over {@link #interpolate} differs from 1 by at most about half of this. */
    static double margin(double tau, double angleShare) {
        double root = Math.sqrt(tau);
        return Math.min(0.025, 0.015 * Math.sqrt(root) + 0.09 * root) * (0.25 + 0.75 * angleShare);
    }

    static double lastVersine(RadiusPair pair, double tau) {
        double reach = pair.radiusProduct() / (tau * LAST_EXPONENT);
        return reach > 0x1p14 ? 2 / reach : 2 / Math.sqrt(Math.sqrt(1 + reach * reach * reach * reach));
    }

    double interpolate(RadiusPair pair, double tau, double versine) {
        double root = Math.sqrt(tau);
        Stencil time = Stencil.onSquares(STEPS * STEPS / LAST_ROOT * root);
        Stencil inner = Stencil.even(coordinate(pair.inner().gap(), root));
        Stencil outer = Stencil.even(coordinate(pair.outer().gap(), root));
        Stencil angle = Stencil.even(STEPS * versine / lastVersine(pair, tau));
        double sum = 0;
        // The logarithm is 0 at τ = 0.
        for (int s = Math.max(1, time.first); s < time.first + 3; s++) {
            for (int i = inner.first; i < inner.first + 3; i++) {
                for (int j = outer.first; j < outer.first + 3; j++) {
                    double weight = time.weight(s) * inner.weight(i) * outer.weight(j);
                    if (weight != 0) {
                        sum += weight * angle.apply(line(s, Math.max(i, j), Math.min(i, j)));
                    }
                }
            }
        }
        return RoundWallFactor.estimate(spectrum.wall(), pair, tau, versine) * Math.exp(sum);
    }

    /** The Lagrange weights of the three nodes nearest to a coordinate. */
    private record Stencil(int first, double low, double middle, double high) {
        static Stencil even(double x) {
            int first = firstNode(x);
            return through(first, x, first, first + 1, first + 2);
        }

        static Stencil onSquares(double x) {
            int first = firstNode(Math.sqrt(x));
            return through(first, x, first * first, (first + 1) * (first + 1), (first + 2) * (first + 2));
        }

        private static int firstNode(double x) {
            return Math.max(0, Math.min(STEPS - 2, (int) (x - 0.5)));
        }

        private static Stencil through(int first, double x, double a, double b, double c) {
            double low = (x - b) * (x - c) / ((a - b) * (a - c));
            double high = (x - a) * (x - b) / ((c - a) * (c - b));
            return new Stencil(first, low, 1 - low - high, high);
        }

        double weight(int node) {
            return node == first ? low : (node == first + 1 ? middle : high);
        }

        double apply(float[] values) {
            return low * values[first] + middle * values[first + 1] + high * values[first + 2];
        }
    }

    private static double coordinate(double gap, double root) {
        return STEPS * gap * (1 + CROWDING * root) / (gap + CROWDING * root);
    }

    private static Radius radiusAt(int node, double root) {
        double scale = CROWDING * root;
        return Radius.atGap(Math.min(1, node * scale / (STEPS * (1 + scale) - node)));
    }

    private float[] line(int s, int inner, int outer) {
        int index = (s * NODES + inner) * NODES + outer;
        float[] line = lines.get(index);
        if (line == null) {
            line = compute(s, inner, outer);
            lines.set(index, line);
        }
        return line;
    }

    private float[] compute(int s, int inner, int outer) {
        double root = LAST_ROOT * s * s / (STEPS * STEPS);
        double tau = Math.min(root * root, Math.nextDown(AngularSeries.LATE_FROM));
        RadiusPair pair = RadiusPair.of(radiusAt(inner, root), radiusAt(outer, root));
        var factor = RoundWallFactor.of(spectrum, pair, tau);
        float[] line = new float[NODES];
        for (int k = 0; k < NODES; k++) {
            double versine = lastVersine(pair, tau) * k / STEPS;
            line[k] = (float) Math.log(
                    factor.applyAsDouble(versine) / RoundWallFactor.estimate(spectrum.wall(), pair, tau, versine));
        }
        return line;
    }
}
