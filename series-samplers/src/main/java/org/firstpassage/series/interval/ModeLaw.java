package org.firstpassage.series.interval;

import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.math.Exponentials;

/**
 * A cloud that fills its segment, as Σ dampingₙ·φₙ(start)·φₙ(x). Seen from a wall, mode n is sin kₙy if the wall
 * absorbs and cos kₙy if it reflects, times (−1)ⁿ from the upper one.
 */
public final class ModeLaw extends SegmentLaw {
    private final double[] coefficients;
    private final double total;

    /** The damping of each mode is relative to the slowest. */
    public ModeLaw(Segment segment, double[] damping, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(segment, segment.length(), sampler);
        boolean upper = segment.nearerSide(segment.start());
        double gap = reducedGap(upper, segment.start());
        coefficients = new double[damping.length];
        for (int n = 0; n < damping.length; n++) {
            coefficients[n] = damping[n] * shape(n, upper, gap) * (waveNumber(segment, n) == 0 ? 0.5 : 1);
        }
        total = scaledTail(false, 1, 0);
    }

    /** The law at reduced time τ ≤ ∞, with every mode that is not negligible beside the slowest. */
    public static ModeLaw ofDiffusion(Segment segment, double tau, ToDoubleFunction<UniformRandomProvider> sampler) {
        double slowest = waveNumber(segment, 0);
        double fastest = Math.sqrt(slowest * slowest + Exponentials.NEGLIGIBLE_EXPONENT / tau);
        double[] damping = new double[1 + (int) ((fastest - slowest) / Math.PI)];
        damping[0] = 1;
        for (int n = 1; n < damping.length; n++) {
            double k = waveNumber(segment, n);
            damping[n] = Math.exp((slowest - k) * (slowest + k) * tau);
        }
        return new ModeLaw(segment, damping, sampler);
    }

    @Override
    public double exponent(double distance) {
        return 0;
    }

    @Override
    public double scaledDensity(boolean upper, double gap, double offset) {
        double sum = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            sum += coefficients[n] * shape(n, upper, gap);
        }
        return sum;
    }

    @Override
    public double scaledTail(boolean upper, double gap, double offset) {
        double sum = 0;
        for (int n = coefficients.length - 1; n >= 0; n--) {
            // A sinusoid's integral is its middle value times 2·sin(k·gap/2)/k.
            double k = waveNumber(segment, n);
            sum += coefficients[n] * shape(n, upper, 0.5 * gap) * (k == 0 ? gap : 2 * Math.sin(0.5 * k * gap) / k);
        }
        return sum;
    }

    @Override
    public boolean hasTail(double gap, double offset) {
        return true;
    }

    @Override
    public double total() {
        return total;
    }

    @Override
    public double centre() {
        return 0.5 * segment.length();
    }

    @Override
    public double width() {
        return 0.125 * segment.length();
    }

    private double shape(int n, boolean upper, double gap) {
        double phase = waveNumber(segment, n) * gap;
        double value = segment.absorbs(upper) ? Math.sin(phase) : Math.cos(phase);
        return upper && n % 2 == 1 ? -value : value;
    }

    private static double waveNumber(Segment segment, int n) {
        return Math.PI * (n + (segment.absorbs(false) ? 0.5 : 0) + (segment.absorbs(true) ? 0.5 : 0));
    }
}
