package org.firstpassage.series.interval;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.law.AbstractLaw;
import org.firstpassage.series.math.Exponentials;

/**
 * The exit time from the unit interval with two absorbing walls and D = 1. An interval with one reflecting
 * wall is half a unitInterval. The start is at distance q ≤ 1/2 from the near wall, and Z = q/2√τ.
 */
public final class UnitIntervalExitTime extends AbstractLaw {
    /** Below this time three pairs of images leave a tail under exp(−48); above it, eight modes do. */
    public static final double IMAGES_BELOW = 1.0 / 16;

    /** The decay rate of the slowest mode. */
    public static final double SLOWEST_RATE = Math.PI * Math.PI;

    private static final int IMAGE_PAIRS = 3;
    private static final int MODES = 8;

    private final double gap;

    public UnitIntervalExitTime(double gap) {
        super(Double.POSITIVE_INFINITY);
        this.gap = gap;
    }

    /**
     * The share of the far wall in the exits at time τ, for 0 ≤ τ ≤ ∞.
     *
     * @param excess 1 − 2q, how much farther that wall is, which decides at short times and must not be rounded
     */
    double farShare(double excess, double tau) {
        if (excess == 0) {
            return 0.5;
        }
        if (tau < IMAGES_BELOW) {
            double far = dipole(1, excess, tau) + dipole(3, excess, tau);
            return far / (far + 1 - dipole(2, excess, tau));
        }
        return 0.5 - 0.5 * modes(2, true, tau) / modes(1, true, tau);
    }

    /** The part of −log(hazard) that is unbounded as τ → 0. */
    public double hazardExponent(double tau) {
        return tau < IMAGES_BELOW ? gap / (4 * tau) * gap : 0;
    }

    /** The hazard pdf/sf times exp({@link #hazardExponent}), for 0 &lt; τ ≤ ∞. */
    public double scaledHazard(double tau) {
        return tau < IMAGES_BELOW
                ? scaledFlux(tau) / sf(tau) / tau
                : SLOWEST_RATE * modes(1, true, tau) / modes(1, false, tau);
    }

    @Override
    public double pdf(double tau) {
        if (tau >= IMAGES_BELOW) {
            return SLOWEST_RATE * amplitude() * modes(1, true, tau) * Math.exp(-SLOWEST_RATE * tau);
        }
        double exponent = hazardExponent(tau);
        return exponent > Exponentials.UNDERFLOW_EXPONENT
                ? Math.exp(logPdf(tau))
                : scaledFlux(tau) * Math.exp(-exponent) / tau;
    }

    @Override
    public double cdf(double tau) {
        return tau < IMAGES_BELOW ? scaledCdf(tau) * Math.exp(-hazardExponent(tau)) : 1 - sf(tau);
    }

    @Override
    public double sf(double tau) {
        return tau < IMAGES_BELOW
                ? Erf.value(depth(tau)) - bands(tau) * Math.exp(-hazardExponent(tau))
                : amplitude() * modes(1, false, tau) * Math.exp(-SLOWEST_RATE * tau);
    }

    @Override
    public double logPdf(double tau) {
        return tau < IMAGES_BELOW
                ? Math.log(scaledFlux(tau)) - Math.log(tau) - hazardExponent(tau)
                : Math.log(SLOWEST_RATE * amplitude() * modes(1, true, tau)) - SLOWEST_RATE * tau;
    }

    @Override
    public double logCdf(double tau) {
        return tau < IMAGES_BELOW ? Math.log(scaledCdf(tau)) - hazardExponent(tau) : Math.log(cdf(tau));
    }

    @Override
    public double logSf(double tau) {
        return tau < IMAGES_BELOW
                ? Math.log(sf(tau))
                : Math.log(amplitude() * modes(1, false, tau)) - SLOWEST_RATE * tau;
    }

    @Override
    public double centre() {
        return gap * gap / 6;
    }

    @Override
    public double width() {
        return centre();
    }

    @Override
    public double guess(double p, boolean upperTail) {
        if (upperTail) {
            double late = Math.log(amplitude() / p) / SLOWEST_RATE;
            return late > 0.5 * IMAGES_BELOW ? late : Math.min(IMAGES_BELOW, gap / p * (gap / p) / Math.PI);
        }
        double exponent = -Math.log(p);
        return gap * gap / (4 * exponent - 2 * Math.log(1 + 2 * exponent));
    }

    @Override
    public double draw(UniformRandomProvider rng) {
        return UnitIntervalSampler.exitTime(gap, rng);
    }

    @Override
    public double getMean() {
        return 0.5 * gap * (1 - gap);
    }

    @Override
    public double getVariance() {
        return getMean() * (1 - 4 * getMean()) / 6;
    }

    private double depth(double tau) {
        return 0.5 * gap / Math.sqrt(tau);
    }

    private double scaledCdf(double tau) {
        return Erfcx.value(depth(tau)) + bands(tau);
    }

    /** exp(Z²)·Σ (−1)^(n−1)·[erfc((n − q)/2√τ) − erfc((n + q)/2√τ)]: what the far wall adds to erfc Z. */
    private double bands(double tau) {
        double sum = 0;
        for (int n = 1; n <= IMAGE_PAIRS && n * (n - 2 * gap) < 4 * Exponentials.NEGLIGIBLE_EXPONENT * tau; n++) {
            double root = Math.sqrt(tau);
            double term =
                    Math.exp(-n * (n - 2 * gap) / (4 * tau)) * Exponentials.band(0.5 * (n - gap) / root, gap / root);
            sum += n % 2 == 1 ? term : -term;
        }
        return sum;
    }

    /** τ·exp(Z²) times the density. */
    private double scaledFlux(double tau) {
        double excess = 1 - 2 * gap;
        double images = 1 + dipole(1, excess, tau) - dipole(2, excess, tau) + dipole(3, excess, tau);
        return depth(tau) / Exponentials.SQRT_PI * images;
    }

    /** [f(n − q) − f(n + q)]/f(q), where f(d) = d·exp(−d²/4τ) is the flux from an image at distance d. */
    private double dipole(int n, double excess, double tau) {
        double weight = Math.exp(-n * (n - 1 + excess) / (4 * tau));
        double q = Math.max(gap, Exponentials.TINY_GAP);
        return weight == 0 ? 0 : weight * ((n + q) * Exponentials.complement(n * q / tau) / q - 2);
    }

    /** The survival over exp(−π²τ) at long times. */
    private double amplitude() {
        return 4 / Math.PI * Math.sin(Math.PI * gap);
    }

    /** Σ k^(±1)·(sin kπq/sin πq)·exp(−(k² − 1)π²τ) over k = first, first + 2, …; the power is +1 for a flux. */
    private double modes(int first, boolean flux, double tau) {
        double twiceCosine = 2 * Math.cos(Math.PI * gap);
        double decay = Math.exp(-SLOWEST_RATE * tau);
        double ratio = decay;
        double weight = 1;
        double previous = 0;
        double shape = 1;
        double sum = 0;
        for (int k = 1; k <= MODES && weight > 0x1p-80; k++) {
            if ((k - first) % 2 == 0) {
                sum += flux ? weight * shape * k : weight * shape / k;
            }
            double next = twiceCosine * shape - previous;
            previous = shape;
            shape = next;
            ratio *= decay * decay;
            weight *= ratio;
        }
        return sum;
    }
}
