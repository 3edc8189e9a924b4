package org.firstpassage.series;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;

/**
 * The ball's exit time from its first pair of images: r·F = erfc((1 − r)/2√τ) − erfc((1 + r)/2√τ). The next pair is
 * smaller by about e^(−(2 − r)/τ), which is under e^(−36) wherever this form is used.
 */
final class BallImages implements EarlyExit {
    /** Past this r/τ the second image, smaller by e^(−r/τ), is left out like the third. */
    private static final double ONE_IMAGE_FROM = 42;

    /** Below this r/τ the two images cancel to 1/50, and eight terms of their Taylor series leave 1e-20. */
    private static final double TAYLOR_BELOW = 0.02;

    private static final int TAYLOR_TERMS = 8;
    private static final double ROOT_PI = Math.sqrt(Math.PI);

    @Override
    public double scaledDensity(Shell start, double tau) {
        double ratio = start.r() / tau;
        double lost = Math.expm1(-ratio);
        double images = ratio > ONE_IMAGE_FROM
                ? start.gap() / start.r()
                : start.gap() * (ratio < 0x1p-60 ? 1 : -lost / ratio) / tau - 2 * Math.exp(-ratio);
        return images / (2 * ROOT_PI * tau * Math.sqrt(tau));
    }

    @Override
    public double scaledProbability(Shell start, double tau) {
        double ratio = start.r() / tau;
        double scale = 0.5 / Math.sqrt(tau);
        if (ratio < TAYLOR_BELOW) {
            return 4 / ROOT_PI * scale * nearCentre(0.5 * ratio, 0.25 * ratio * start.r());
        }
        double second = ratio > ONE_IMAGE_FROM ? 0 : Math.exp(-ratio) * Erfcx.value((1 + start.r()) * scale);
        return (Erfcx.value(start.gap() * scale) - second) / start.r();
    }

    @Override
    public double survivalNearWall(Shell start, double tau) {
        return (Erf.value(0.5 * start.gap() / Math.sqrt(tau)) - start.gap()) / start.r();
    }

    /** The mean of exp((m − h)² − s²) over |s − m| &lt; h, from 2mh and h², by the Hermite terms H_n(m)·h^n/n!. */
    private static double nearCentre(double twiceProduct, double hSquared) {
        double previous = 0;
        double term = 1;
        double sum = 0;
        for (int n = 0; n < TAYLOR_TERMS; n++) {
            sum += n % 2 == 0 ? term / (n + 1) : 0;
            double next = (twiceProduct * term - 2 * hSquared * previous) / (n + 1);
            previous = term;
            term = next;
        }
        return Math.exp(hSquared - twiceProduct) * sum;
    }
}
