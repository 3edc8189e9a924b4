package org.firstpassage.series.layer.transform;

import java.util.stream.IntStream;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Complex;

/**
 * A solution of (m·f′)′/m = s·f at one place, with its slope in the direction away from the wall that it meets. It grows
 * in that direction like exp(∫ growth), which is left out. For s &gt; 0 every term below is positive, so nothing cancels.
 */
record Solution(Complex value, Complex slope) {
    /** Below this square of |qℓ| the hyperbolic functions come from their series. */
    private static final double SERIES_BELOW = 0.25;

    /** From this Re qℓ the echo e^(−2qℓ) is below rounding, unless s is nearly 0. */
    private static final double SILENT_FROM = 25;

    private static final int TERMS = 8;

    /** The ratios (2k − 1)!/(2k + 1)!. */
    private static final double[] STEPS = IntStream.rangeClosed(0, TERMS)
            .mapToDouble(k -> 1.0 / (2 * k * (2 * k + 1)))
            .toArray();

    /** On a wall, scaled so that the larger of the two is 1. */
    static Solution onWall(double reactivity) {
        return reactivity > 1
                ? new Solution(new Complex(1 / reactivity, 0), Complex.ONE)
                : new Solution(Complex.ONE, new Complex(reactivity, 0));
    }

    /** The solution that stays bounded at infinity, with nothing between r and there. */
    static Solution fromInfinity(Layer layer, Wave wave, double r) {
        Complex slope = switch (layer.dimension()) {
            case 1 -> wave.growth(-layer.drift());
            case 2 -> CylinderFunctions.decayRatio(wave.q().times(r)).times(wave.q());
            default -> wave.q().plus(1 / r);
        };
        return new Solution(Complex.ONE, slope);
    }

    /** Carries the solution from one place to another. The sink counts at {@code from}, but not at {@code to}. */
    Solution advance(Layer layer, Wave wave, double from, double to) {
        if (from == to) {
            return this;
        }
        double sink = layer.sinkAt();
        if (layer.sink() > 0 && (from < to ? from <= sink && sink < to : to < sink && sink <= from)) {
            Solution before = from == sink ? this : flat(layer, wave, from, sink);
            return new Solution(before.value, before.slope.plus(before.value.times(layer.sink())))
                    .flat(layer, wave, sink, to);
        }
        return switch (layer.dimension()) {
            case 1 -> flat(layer, wave, from, to);
            case 2 -> CylinderStep.advance(this, wave.q(), from, to);
            default -> spherical(wave.q(), from, to);
        };
    }

    private Solution flat(Layer layer, Wave wave, double from, double to) {
        double length = Math.abs(to - from);
        double drift = to > from ? layer.drift() : -layer.drift();
        Complex z = wave.q().times(length);
        boolean silent =
                z.re() > SILENT_FROM && wave.slow().norm() > 1e-8 * wave.fast().norm();
        boolean small = z.norm() < SERIES_BELOW;
        Complex fall = silent ? Complex.ZERO : z.times(-1).exp();
        Complex echo = fall.square();
        Complex sine = (small ? series(z, false).times(fall) : closedSinc(z, echo)).times(length);
        Complex mixed = value.times(wave.growth(-drift)).plus(slope).times(sine);
        return new Solution(value.times(echo).plus(mixed), slope.times(echo).plus(mixed.times(wave.growth(drift))));
    }

    /** r·f solves the flat equation. The terms are grouped about ℓ·cosh qℓ − sinh(qℓ)/q, which is small for small qℓ. */
    private Solution spherical(Complex q, double from, double to) {
        double length = Math.abs(to - from);
        Complex z = q.times(length);
        boolean small = z.norm() < SERIES_BELOW;
        Complex fall = z.times(-1).exp();
        Complex echo = fall.square();
        Complex cosine = echo.plus(1).times(0.5);
        Complex sinc = small ? series(z, false).times(fall) : closedSinc(z, echo);
        Complex excess = small ? series(z, true).times(fall) : cosine.minus(sinc);
        double ratio = from / to;
        double span = length / to;
        Complex level = cosine.times(Math.min(ratio, 1));
        Complex a = level.plus((to > from ? sinc : excess).times(span));
        Complex b = sinc.times(length * ratio);
        Complex c = q.times(z.times(sinc)).times(ratio).plus(excess.times(span / to));
        Complex d = level.plus((to > from ? excess : sinc).times(span)).times(ratio);
        return new Solution(value.times(a).plus(slope.times(b)), value.times(c).plus(slope.times(d)));
    }

    /** e^(−z)·sinh(z)/z, given e^(−2z). */
    private static Complex closedSinc(Complex z, Complex echo) {
        return Complex.ONE.minus(echo).overAny(z.times(2));
    }

    /** sinh(z)/z, or the excess of cosh z over that. */
    private static Complex series(Complex z, boolean excess) {
        Complex square = z.square();
        double re = 0;
        double im = 0;
        for (int k = TERMS; k > 0; k--) {
            double shifted = re + (excess ? 2 * k : 1);
            re = (shifted * square.re() - im * square.im()) * STEPS[k];
            im = (shifted * square.im() + im * square.re()) * STEPS[k];
        }
        return new Complex(excess ? re : re + 1, im);
    }
}
