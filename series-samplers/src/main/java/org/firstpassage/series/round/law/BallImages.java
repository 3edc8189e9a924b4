package org.firstpassage.series.round.law;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.round.spectrum.Radius;

/**
 * The ball's exit time from its first pair of images: r·F = erfc((1 − r)/2√τ) − erfc((1 + r)/2√τ). The next pair is
 * smaller by about e^(−(2 − r)/τ), which is under e^(−36) wherever this form is used.
 */
final class BallImages implements ShortTimeExit {
    /** Past this r/τ the second image, smaller by e^(−r/τ), is left out like the third. */
    private static final double ONE_IMAGE_FROM = 42;

    @Override
    public double scaledDensity(Radius start, double tau) {
        double r = Math.max(start.r(), Exponentials.TINY_GAP);
        double ratio = r / tau;
        double images = ratio > ONE_IMAGE_FROM
                ? start.gap() / r
                : start.gap() * Exponentials.complement(ratio) / r - 2 * Math.exp(-ratio);
        return images / (2 * Exponentials.SQRT_PI * tau * Math.sqrt(tau));
    }

    @Override
    public double scaledProbability(Radius start, double tau) {
        double r = Math.max(start.r(), Exponentials.TINY_GAP);
        double scale = 1 / Math.sqrt(tau);
        double x = 0.5 * start.gap() * scale;
        return (r > ONE_IMAGE_FROM * tau ? Erfcx.value(x) : Exponentials.band(x, r * scale)) / r;
    }

    @Override
    public double survivalNearWall(Radius start, double tau) {
        return (Erf.value(0.5 * start.gap() / Math.sqrt(tau)) - start.gap()) / start.r();
    }
}
