package org.firstpassage.series.layer.law;

import org.apache.commons.numbers.gamma.Erfcx;
import org.firstpassage.series.Exit;
import org.firstpassage.series.law.LogLaw;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.transform.ExitChances;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.math.Sines;

/**
 * The exit time through one of two absorbing walls, with drift. Its density is what fits of drift-diffusion models call
 * most, so it has a closed form here, with its tails: the driftless flux times exp(−v²t/4), over that product's integral
 * sinh(|v|·far/2)/sinh(|v|·ℓ/2). The rest is that of {@link LayerExitTime}.
 */
final class DriftExitTime extends LogLaw {
    /** Below this t/ℓ² three pairs of images leave a tail under e^(−50), and above it five modes leave e^(−41). */
    private static final double IMAGES_BELOW = 0.12;

    private static final int PAIRS = 3;
    private static final int MODES = 5;

    /** A tail that cancels to less than this share of its terms is left to the general method. */
    private static final double CANCELLED = 1e-3;

    private final Layer layer;
    private final double start;
    private final Exit exit;
    private final double perArea;

    /** The distances to this wall and to the other, and |v|, for length 1. */
    private final double near;

    private final double far;
    private final double peclet;

    DriftExitTime(Layer layer, double start, Exit exit) {
        super(0, Double.POSITIVE_INFINITY);
        this.layer = layer;
        this.start = start;
        this.exit = exit;
        double length = layer.upper() - layer.lower();
        double perLength = 1 / length;
        double below = (start - layer.lower()) * perLength;
        double above = (layer.upper() - start) * perLength;
        perArea = perLength * perLength;
        near = exit == Exit.LOWER ? below : above;
        far = Math.max(Exponentials.TINY_GAP, exit == Exit.LOWER ? above : below);
        peclet = Math.max(Exponentials.TINY_GAP, Math.abs(layer.drift()) * length);
    }

    static boolean serves(Layer layer) {
        return layer.dimension() == 1
                && layer.sink() == 0
                && layer.lowerWall() == Double.POSITIVE_INFINITY
                && layer.upperWall() == Double.POSITIVE_INFINITY;
    }

    /** The logarithm of the probability of this way out, from a start inside. */
    double logProbability() {
        if (far == Exponentials.TINY_GAP) {
            return new ExitChances(layer, start).log(exit);
        }
        boolean upstream = (exit == Exit.LOWER) == (layer.drift() > 0);
        double log = -Math.log(inverseMass()) - (upstream ? peclet * near : 0);
        if (log < -CANCELLED) {
            return log;
        }
        double other = Exponentials.complement(peclet * near) / Exponentials.complement(peclet);
        return Math.log1p(-other * (upstream ? 1 : Math.exp(-peclet * far)));
    }

    @Override
    public double logPdf(double t) {
        double tau = t * perArea;
        if (!isPlain(tau)) {
            return general().logPdf(t);
        }
        double scale = perArea * inverseMass();
        if (tau < IMAGES_BELOW) {
            double lag = near - peclet * tau;
            double rate = 1 / tau;
            double factor = 0.5 / Exponentials.SQRT_PI * rate * Math.sqrt(rate) * images(near, far, rate);
            return Math.log(scale * factor) - 0.25 * lag * lag * rate;
        }
        return Math.log(scale * modes(tau, false)) + slowestExponent(tau);
    }

    @Override
    public double logCdf(double t) {
        double log = logTail(t * perArea, false);
        return Double.isNaN(log) ? general().logCdf(t) : log;
    }

    @Override
    public double logSf(double t) {
        double log = logTail(t * perArea, true);
        return Double.isNaN(log) ? general().logSf(t) : log;
    }

    /** NaN where the closed forms cancel. */
    private double logTail(double tau, boolean upper) {
        if (!isPlain(tau)) {
            return Double.NaN;
        }
        if (tau >= IMAGES_BELOW) {
            double log = Math.log(inverseMass() * modes(tau, true)) + slowestExponent(tau);
            return upper ? log : log < -CANCELLED ? Math.log(-Math.expm1(log)) : Double.NaN;
        }
        // The image at distance a has left ½·Σ± e^(±a·Pe/2)·erfc((a ± Pe·τ)/2√τ) by now.
        double root = 2 * Math.sqrt(tau);
        double lag = (near - peclet * tau) / root;
        if (lag < -3) {
            return Double.NaN;
        }
        double sum = 0;
        double first = 0;
        for (int n = 0; n <= 2 * PAIRS; n++) {
            double extra = n % 2 == 0 ? n : n - 1 + 2 * far;
            double exponent = 0.25 * extra * (extra + 2 * near) / tau;
            if (exponent < Exponentials.NEGLIGIBLE_EXPONENT) {
                double ahead = lag + extra / root;
                double term = Math.exp(-exponent) * (Erfcx.value(ahead) + Erfcx.value(ahead + peclet * Math.sqrt(tau)));
                sum += n % 2 == 0 ? term : -term;
                first = Math.max(first, term);
            }
        }
        double log = Math.log(0.5 * sum * inverseMass()) - lag * lag;
        double tail = upper ? -Math.expm1(log) : 1;
        return !(sum * tail > 4 * CANCELLED * first) ? Double.NaN : upper ? Math.log(tail) : log;
    }

    private boolean isPlain(double tau) {
        return tau > 0x1p-400 && near > Exponentials.TINY_GAP;
    }

    private double inverseMass() {
        return Exponentials.complement(peclet) / Exponentials.complement(peclet * far);
    }

    private double slowestExponent(double tau) {
        return peclet * (0.5 * near - 0.25 * peclet * tau) - Math.PI * Math.PI * tau;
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

    /** 2π·Σ k·sin(kπ·near)·exp(−(k² − 1)π²τ), with each term over its decay rate if {@code integrated}. */
    private double modes(double tau, boolean integrated) {
        double edge = 0.25 * peclet * peclet;
        double gap = Math.min(near, far);
        double twiceCosine = 2 * Sines.sinPi(near < far ? 0.5 - near : far - 0.5);
        double decay = Math.exp(-Math.PI * Math.PI * tau);
        double ratio = decay;
        double weight = 1;
        double before = 0;
        double shape = 1;
        double sum = integrated ? 1 / (Math.PI * Math.PI + edge) : 1;
        for (int k = 2; k <= MODES && weight > 0x1p-60; k++) {
            double next = twiceCosine * shape - before;
            before = shape;
            shape = next;
            ratio *= decay * decay;
            weight *= ratio;
            sum += integrated ? k * weight * shape / (k * k * Math.PI * Math.PI + edge) : k * weight * shape;
        }
        return 2 * Math.PI * Sines.sinPi(gap) * sum;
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
