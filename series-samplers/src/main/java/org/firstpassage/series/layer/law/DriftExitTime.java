package org.firstpassage.series.layer.law;

import org.firstpassage.series.Exit;
import org.firstpassage.series.law.LogLaw;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.math.Sines;

/**
 * The exit time through one of two absorbing walls, with drift. Its density is what fits of drift-diffusion models call
 * most, so it has a closed form here: the driftless flux times exp(−v²t/4), over that product's integral
 * sinh(|v|·far/2)/sinh(|v|·ℓ/2). The rest is that of {@link LayerExitTime}.
 */
final class DriftExitTime extends LogLaw {
    /** Below this t/ℓ² three pairs of images leave a tail under e^(−50), and above it five modes leave e^(−41). */
    private static final double IMAGES_BELOW = 0.12;

    private static final int PAIRS = 3;
    private static final int MODES = 5;

    private final Layer layer;
    private final double start;
    private final Exit exit;

    DriftExitTime(Layer layer, double start, Exit exit) {
        super(0, Double.POSITIVE_INFINITY);
        this.layer = layer;
        this.start = start;
        this.exit = exit;
    }

    static boolean serves(Layer layer) {
        return layer.dimension() == 1
                && layer.sink() == 0
                && layer.lowerWall() == Double.POSITIVE_INFINITY
                && layer.upperWall() == Double.POSITIVE_INFINITY;
    }

    @Override
    public double logPdf(double t) {
        double length = layer.upper() - layer.lower();
        double perLength = 1 / length;
        double below = (start - layer.lower()) * perLength;
        double above = (layer.upper() - start) * perLength;
        double near = exit == Exit.LOWER ? below : above;
        double far = Math.max(Exponentials.TINY_GAP, exit == Exit.LOWER ? above : below);
        double peclet = Math.max(Exponentials.TINY_GAP, Math.abs(layer.drift()) * length);
        double tau = t * perLength * perLength;
        if (!(tau > 0x1p-400 && near > Exponentials.TINY_GAP)) {
            return general().logPdf(t);
        }
        double scale = perLength * perLength * Exponentials.complement(peclet) / Exponentials.complement(peclet * far);
        if (tau < IMAGES_BELOW) {
            double lag = near - peclet * tau;
            double rate = 1 / tau;
            double factor = 0.5 / Exponentials.SQRT_PI * rate * Math.sqrt(rate) * images(near, far, rate);
            return Math.log(scale * factor) - 0.25 * lag * lag * rate;
        }
        return Math.log(scale * modes(near, far, tau))
                + peclet * (0.5 * near - 0.25 * peclet * tau)
                - Math.PI * Math.PI * tau;
    }

    /** Σ (near + 2n)·exp(−((near + 2n)² − near²)/4τ), in pairs about the nearer wall so that its gap is a factor. */
    private static double images(double near, double far, double rate) {
        boolean aboutFar = far < near;
        double gap = aboutFar ? far : near;
        double sum = aboutFar ? 0 : near;
        for (int n = 0; n < PAIRS; n++) {
            double centre = 2 * n + (aboutFar ? 1 : 2);
            double exponent = (aboutFar ? n * (n + near) : (n + 1) * (n + far)) * rate;
            if (exponent > Exponentials.NEGLIGIBLE_EXPONENT) {
                break;
            }
            double pair = (centre + gap) * Exponentials.complement(centre * gap * rate) - 2 * gap;
            sum += (aboutFar ? pair : -pair) * (exponent == 0 ? 1 : Math.exp(-exponent));
        }
        return sum;
    }

    /** 2π·Σ k·sin(kπ·near)·exp(−(k² − 1)π²τ). */
    private static double modes(double near, double far, double tau) {
        double gap = Math.min(near, far);
        double twiceCosine = 2 * Sines.sinPi(near < far ? 0.5 - near : far - 0.5);
        double decay = Math.exp(-Math.PI * Math.PI * tau);
        double ratio = decay;
        double weight = 1;
        double before = 0;
        double shape = 1;
        double sum = 1;
        for (int k = 2; k <= MODES && weight > 0x1p-60; k++) {
            double next = twiceCosine * shape - before;
            before = shape;
            shape = next;
            ratio *= decay * decay;
            weight *= ratio;
            sum += k * weight * shape;
        }
        return 2 * Math.PI * Sines.sinPi(gap) * sum;
    }

    @Override
    public double logCdf(double t) {
        return general().logCdf(t);
    }

    @Override
    public double logSf(double t) {
        return general().logSf(t);
    }

    @Override
    public double centre() {
        return general().centre();
    }

    @Override
    public double width() {
        return centre();
    }

    @Override
    public double getMean() {
        return general().getMean();
    }

    @Override
    public double getVariance() {
        return general().getVariance();
    }

    private LayerExitTime general() {
        return LayerExitTime.given(layer, start, exit);
    }
}
