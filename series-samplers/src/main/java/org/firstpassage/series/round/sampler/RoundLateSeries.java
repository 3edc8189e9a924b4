package org.firstpassage.series.round.sampler;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.firstpassage.series.random.MeasuredBound;
import org.firstpassage.series.round.green.AngularSeries;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RoundMode;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The Green's function over its slowest mode, for τ ≥ {@link AngularSeries#LATE_FROM}. A comparison adds modes from the
 * slowest on, and stops as soon as a bound on the rest decides it.
 */
final class RoundLateSeries {
    /** Measured: a mode has under five waves, so the largest of this many samples is within 2% of its maximum. */
    private static final int SAMPLES = 100;

    private static final double SAMPLING_EXCESS = 1.02;

    private final RoundSpectrum spectrum;
    private final RoundMode slowest;
    private final RoundMode[] modes;

    /** The weight of each mode relative to the slowest, at the first time. */
    private final double[] weights;

    /** A bound on the square of each mode over the slowest. */
    private final double[] squares;

    /** A bound on the sum from each mode on, at the first time. */
    private final double[] tails;

    RoundLateSeries(RoundSpectrum spectrum) {
        this.spectrum = spectrum;
        slowest = spectrum.mode(0, 0);
        List<RoundMode> found = new ArrayList<>();
        for (int n = 0; spectrum.count(n, AngularSeries.LATE_FROM) > 0; n++) {
            for (int k = n == 0 ? 1 : 0; k < spectrum.count(n, AngularSeries.LATE_FROM); k++) {
                found.add(spectrum.mode(n, k));
            }
        }
        found.sort(Comparator.comparingDouble(RoundMode::rate));
        modes = found.toArray(new RoundMode[0]);
        weights = new double[modes.length];
        squares = new double[modes.length];
        tails = new double[modes.length + 1];
        for (int i = modes.length - 1; i >= 0; i--) {
            int n = modes[i].order();
            int multiplicity = spectrum.dimension() == 2 ? Math.min(2, n + 1) : 2 * n + 1;
            weights[i] = multiplicity
                    * (modes[i].weight() / slowest.weight())
                    * spectrum.decay(modes[i], AngularSeries.LATE_FROM);
            double largest = largest(modes[i]);
            squares[i] = largest * largest;
            tails[i] = tails[i + 1] + weights[i] * largest * largest;
        }
    }

    /** A bound on the ratio, for any two points. */
    double ceiling(double tau) {
        return 1 + tails[0] * spectrum.decay(modes[0], tau - AngularSeries.LATE_FROM);
    }

    /** Whether the ratio exceeds the number. */
    boolean exceeds(Radius start, Radius end, double cosine, double tau, double number) {
        double sum = 1;
        double perSlowest = Double.NaN;
        for (int i = 0; i < modes.length; i++) {
            double decay = spectrum.decay(modes[i], tau - AngularSeries.LATE_FROM);
            if (Math.abs(sum - number) >= decay * tails[i]) {
                break;
            }
            if (i == 0) {
                perSlowest = spectrum.absorbing() ? 1 / (slowest.at(start) * slowest.at(end)) : 1;
            }
            double radial = modes[i].at(start) * modes[i].at(end) * perSlowest;
            if (Math.abs(radial) > squares[i]) {
                throw MeasuredBound.broken("bound on mode " + i, radial, squares[i], start + " and " + end);
            }
            sum += weights[i] * decay * radial * harmonic(modes[i].order(), cosine);
        }
        return number < sum;
    }

    /** Chebyshev's polynomial in the disk, Legendre's in the ball. */
    private double harmonic(int order, double cosine) {
        double previous = cosine;
        double value = 1;
        for (int n = 0; n < order; n++) {
            double lag = spectrum.dimension() == 2 ? 1 : n / (n + 1.0);
            double next = (1 + lag) * cosine * value - lag * previous;
            previous = value;
            value = next;
        }
        return value;
    }

    private double largest(RoundMode mode) {
        double largest = 0;
        for (int j = 0; j <= SAMPLES; j++) {
            Radius place = Radius.atRadius((double) j / SAMPLES);
            largest = Math.max(largest, Math.abs(mode.at(place) / slowest.at(place)));
        }
        return SAMPLING_EXCESS * largest;
    }
}
