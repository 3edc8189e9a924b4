package org.firstpassage.series.layer.sampler;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.bessel.BesselJ;
import org.firstpassage.bessel.BesselY;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;

/**
 * Late exit times outside a circle, whose tail falls only as 1/log t.
 *
 * <p>For the radius 1, survival is ∫exp(−u²t)·w(u)·du/u with w = (2/π)·(P·Y₀(ur₀) − Q·J₀(ur₀))/(P² + Q²), where
 * P + iQ = H₀(u) + (u/κ)·H₁(u) (Weber's transform). Late, only ur₀ &lt; 0.8 counts. There w is positive, so the time is a
 * mixture of exponentials. With s = log(0.8/u), w is at most (1/κ + log r₀)/(1/κ + s)². That is proved: the numerator falls
 * with u, and −πQ/2 − s − 1/κ is positive.
 */
final class CircleTail {
    /** From this time over r₀², the wave numbers above the last have decayed by e^(−41). */
    private static final double LATE_FROM = 64;

    private static final double LAST_WAVE = 0.8;

    /** From this 1/κ + log r₀ on, at least a tenth of the proposals are kept. */
    private static final double LEAST_DEPTH = 0.4;

    /** Below this wave number the time exceeds any double. */
    private static final double LEAST_WAVE = 1e-200;

    private CircleTail() {}

    /** The least radius that {@link #exitTime} is quick for. */
    static double leastRadius(Layer layer) {
        return layer.lower() * Math.exp(LEAST_DEPTH - 1 / (layer.lowerWall() * layer.lower()));
    }

    static double lateFrom(double r0) {
        return LATE_FROM * r0 * r0;
    }

    /** Draws the exit time, given that it is after {@link #lateFrom}. */
    static double exitTime(Layer layer, double r0, UniformRandomProvider rng) {
        double ratio = r0 / layer.lower();
        double resistance = 1 / (layer.lowerWall() * layer.lower());
        double depth = resistance + Math.log(ratio);
        while (true) {
            // The proposal has 1/κ + s = depth/share.
            double share = Math.abs(RoundDirections.signedUniform(rng));
            double wave = LAST_WAVE * Math.exp(-depth * (1 - share) / share);
            double u = wave / ratio;
            if (!(u > LEAST_WAVE)) {
                if (rng.nextDouble() * (1 + Math.pow(0.5 * Math.PI * share / depth, 2)) < 1) {
                    return Double.POSITIVE_INFINITY;
                }
            } else if (LATE_FROM * wave * wave < Ziggurat.exponential(rng)) {
                double p = BesselJ.value(0, u) + resistance * u * BesselJ.value(1, u);
                double q = BesselY.value(0, u) + resistance * u * BesselY.value(1, u);
                double w = 2 / Math.PI * (p * BesselY.value(0, wave) - q * BesselJ.value(0, wave)) / (p * p + q * q);
                if (rng.nextDouble() * share * share < w * depth) {
                    return lateFrom(r0) + Ziggurat.exponential(rng) * (r0 / wave) * (r0 / wave);
                }
            }
        }
    }
}
