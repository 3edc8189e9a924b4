package org.firstpassage.series.interval;

import static org.firstpassage.series.math.Sines.sinPi;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.random.CentredExit;
import org.firstpassage.series.random.Ziggurat;

/** Exact draws in the unit interval with two absorbing walls and D = 1, from a start at 0 ≤ q ≤ 1/2. */
public final class UnitIntervalSampler {
    /** Below this time proposals come from the half-line, above it from the slowest mode; over half are kept. */
    private static final double HALF_LINE_BELOW = 0.085;

    /** From that time on, the modes after this one weigh less than 2^-52 together. */
    private static final int MODES = 6;

    private UnitIntervalSampler() {}

    /** Chains exits from the widest centred interval. Each ends on the near wall or doubles q, so two are the mean. */
    public static double exitTime(double start, UniformRandomProvider rng) {
        double gap = start;
        double time = 0;
        do {
            long bits = rng.nextLong();
            time += gap * gap * CentredExit.time(1, bits, rng);
            double next = gap * (int) (bits >>> 63 << 1);
            gap = Math.min(next, 1 - next);
        } while (gap > 0);
        return time;
    }

    /** The position at 0 ≤ τ ≤ ∞ given survival, measured from the near wall. */
    public static double position(double gap, double tau, UniformRandomProvider rng) {
        if (tau >= HALF_LINE_BELOW) {
            return fromSlowestMode(gap, tau, rng);
        }
        while (true) {
            double y = onHalfLine(gap, tau, rng);
            double clearance = (1 - gap) * (1 - y);
            if (clearance > Exponentials.NEGLIGIBLE_EXPONENT * tau || (y < 1 && missesFarWall(gap, y, tau, rng))) {
                return y;
            }
        }
    }

    /** The density ∝ h(y) = exp(−(y − q)²/4τ) − exp(−(y + q)²/4τ). Either branch keeps at least 79% of its trials. */
    public static double onHalfLine(double gap, double tau, UniformRandomProvider rng) {
        if (gap * gap > Math.PI * tau) {
            double step = Math.sqrt(2 * tau);
            while (true) {
                double y = gap + step * Ziggurat.gaussian(rng);
                if (gap * y >= tau * Ziggurat.exponential(rng)) {
                    return y;
                }
            }
        }
        // h is an integral of Rayleigh densities with origins in [−q, q]; the test removes what cancels in it.
        while (true) {
            double setback = gap * rng.nextDouble();
            double rayleigh = 2 * Math.sqrt(tau * Ziggurat.exponential(rng));
            if (rayleigh >= setback) {
                return gap - 2 * setback + rayleigh;
            }
        }
    }

    /** True with probability [h(y) − h(2 − y) + h(2 + y) − h(4 − y) + …]/h(y). The partial sums enclose it. */
    private static boolean missesFarWall(double gap, double y, double tau, UniformRandomProvider rng) {
        double u = rng.nextDouble();
        double rate = 1 / tau;
        // h(2 − y)/h(y) ≤ exp(−a)·min((2 − y)/y, 1 + τ/qy) with a = (1 − q)(1 − y)/τ, and exp(a) ≥ (1 + b + b²/2)^4.
        double b = 0.25 * (1 - gap) * (1 - y) * rate;
        double growth = 1 + b * (1 + 0.5 * b);
        growth *= growth;
        double level = u * y * growth * growth;
        if (level > 2 - y || (level - y) * gap > tau) {
            return true;
        }
        double q = Math.max(gap, Exponentials.TINY_GAP);
        double margin = u * Exponentials.complement(q * y * rate);
        for (int centre = 2; ; centre += 2) {
            margin -= image(centre - y, q, y, rate);
            if (margin >= 0) {
                return true;
            }
            margin += image(centre + y, q, y, rate);
            if (margin < 0) {
                return false;
            }
        }
    }

    /** h(z)·exp((y − q)²/4τ). */
    private static double image(double z, double q, double y, double rate) {
        return Math.exp(-0.25 * (z - y) * (z + y - 2 * q) * rate) * Exponentials.complement(q * z * rate);
    }

    /**
     * The density ∝ sin πy·Σ aₖ·Uₖ₋₁(cos πy) with aₖ = Uₖ₋₁(cos πq)·exp(−(k² − 1)π²τ). The Chebyshev polynomials obey
     * |Uₖ₋₁| ≤ k, and sin πy ≤ 4y(1 − y), which is the shape of the median of three uniform draws.
     */
    private static double fromSlowestMode(double gap, double tau, UniformRandomProvider rng) {
        double decay = Math.exp(-UnitIntervalExitTime.SLOWEST_RATE * Math.min(tau, 2));
        double start = 2 * sinPi(0.5 - gap);
        double cube = decay * decay * decay;
        // Proved: mode k is at most k²·decay^(k² − 1), and from the shortest time on k ≥ 4 adds under 1% to k = 3.
        double bound = 1 + cube * (2 * start + 1.05 * 9 * cube * decay * decay);
        while (true) {
            long a = rng.nextLong() >>> 11;
            long b = rng.nextLong() >>> 11;
            long c = rng.nextLong() >>> 11;
            double y = (median(a, b, c) | 1) * 0x1p-53;
            double level = rng.nextDouble() * bound * 4 * y * (1 - y);
            double sine = sinPi(0.5 - Math.abs(y - 0.5));
            if (level < sine * (2 - bound) || level < sine * modes(start, 2 * sinPi(0.5 - y), decay)) {
                return y;
            }
        }
    }

    /** Σ aₖ·Uₖ₋₁ from twice the cosines of the start and the end, and exp(−π²τ). */
    private static double modes(double start, double end, double decay) {
        double square = decay * decay;
        double ratio = decay;
        double weight = 1;
        double startBefore = 0;
        double startShape = 1;
        double endBefore = 0;
        double endShape = 1;
        double sum = 1;
        for (int k = 2; k <= MODES; k++) {
            double startNext = start * startShape - startBefore;
            double endNext = end * endShape - endBefore;
            startBefore = startShape;
            startShape = startNext;
            endBefore = endShape;
            endShape = endNext;
            ratio *= square;
            weight *= ratio;
            sum += weight * startShape * endShape;
        }
        return sum;
    }

    /** Without branches, which would be mispredicted half the time. */
    private static long median(long a, long b, long c) {
        long aBelowB = (a - b) >> 63;
        long bBelowC = (b - c) >> 63;
        long aBelowC = (a - c) >> 63;
        long outer = c ^ ((a ^ c) & (aBelowB ^ aBelowC));
        return b ^ ((b ^ outer) & (aBelowB ^ bBelowC));
    }
}
