package org.firstpassage.series.round.sampler;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.random.AliasTable;
import org.firstpassage.series.random.MeasuredBound;
import org.firstpassage.series.random.RoundDirections;
import org.firstpassage.series.random.Ziggurat;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * Draws the position at time τ from the centre of the unit disk or ball, given survival. The radius is drawn by
 * rejection under a staircase. Interpolation decides over 99% of the trials, and the series the rest. Each sixteenth of
 * an octave in τ has its own staircase, made when first used.
 */
public final class RoundCentre {
    /** Before this time the wall is reached with probability under 1e-17. */
    private static final double FREE_BELOW = 0x1.8p-8;

    /** By this time the second mode has decayed by e^(−58) against the first. */
    private static final double SETTLED = Math.nextDown(4.0);

    private static final int STAIRCASE_SHIFT = 48;
    private static final long FIRST_STAIRCASE = Double.doubleToLongBits(FREE_BELOW) >>> STAIRCASE_SHIFT;
    private static final int STAIRCASES =
            (int) ((Double.doubleToLongBits(SETTLED) >>> STAIRCASE_SHIFT) - FIRST_STAIRCASE) + 1;
    private static final int STRIPS = 128;

    private final RoundSpectrum spectrum;
    private final AtomicReferenceArray<Staircase> staircases = new AtomicReferenceArray<>(STAIRCASES);

    /** Each radial mode at the edges and middles of the strips. */
    private final AtomicReferenceArray<double[]> shapes = new AtomicReferenceArray<>(RoundSpectrum.INDICES);

    RoundCentre(RoundSpectrum spectrum) {
        this.spectrum = spectrum;
    }

    /** Writes the position, times {@code size}. */
    public void position(double tau, double size, UniformRandomProvider rng, double[] out) {
        if (tau >= FREE_BELOW) {
            RoundDirections.uniform(size * radius(tau, rng), rng, out);
            return;
        }
        double deviation = size * Math.sqrt(2 * tau);
        for (int i = 0; i < out.length; i++) {
            out[i] = deviation * Ziggurat.gaussian(rng);
        }
    }

    /** The radius, for a time at which the wall is in reach. */
    public double radius(double time, UniformRandomProvider rng) {
        double tau = time < SETTLED ? time : SETTLED;
        long bits = Double.doubleToRawLongBits(tau);
        Staircase staircase = staircase((int) ((bits >>> STAIRCASE_SHIFT) - FIRST_STAIRCASE));
        double later = (bits & ((1L << STAIRCASE_SHIFT) - 1)) * (1.0 / (1L << STAIRCASE_SHIFT));
        float[] strips = staircase.strips;
        while (true) {
            int strip = staircase.choice.draw(rng);
            double further = (rng.nextLong() >>> 11) * 0x1p-53;
            double r = (strip + further) * (1.0 / STRIPS);
            int at = Staircase.FIELDS * strip;
            double near = strips[at] + later * strips[at + 1];
            double far = strips[at + Staircase.FIELDS] + later * strips[at + Staircase.FIELDS + 1];
            double area = area(r);
            double height = (rng.nextLong() >>> 11) * 0x1p-53 * strips[at + Staircase.CEILING];
            double excess = height - area * (near + further * (far - near));
            double error = strips[at + Staircase.ERROR];
            if (excess < -error || (excess < error && height < checkedDensity(tau, r, height - excess, error))) {
                return r;
            }
        }
    }

    /** The density from the series, held against the measured error of its estimate. The ceiling rests on that too. */
    private double checkedDensity(double tau, double r, double estimate, double error) {
        double density = area(r) * green(tau, r);
        if (Math.abs(density - estimate) > error) {
            throw MeasuredBound.broken(
                    "staircase", density - estimate, error, "radius " + r + " and reduced time " + tau);
        }
        return density;
    }

    private Staircase staircase(int index) {
        Staircase staircase = staircases.get(index);
        if (staircase == null) {
            staircase = new Staircase(
                    Double.longBitsToDouble((FIRST_STAIRCASE + index) << STAIRCASE_SHIFT),
                    Double.longBitsToDouble((FIRST_STAIRCASE + index + 1) << STAIRCASE_SHIFT));
            staircases.set(index, staircase);
        }
        return staircase;
    }

    private double[] shape(int k) {
        double[] shape = shapes.get(k);
        if (shape == null) {
            shape = new double[2 * STRIPS + 1];
            for (int j = 0; j < shape.length; j++) {
                double r = 0.5 * j / STRIPS;
                shape[j] = spectrum.mode(0, k).at(Radius.atRadius(r)) * gapFactor(r);
            }
            shapes.set(k, shape);
        }
        return shape;
    }

    private double gapFactor(double r) {
        return spectrum.absorbing() ? 1 - r : 1;
    }

    private double area(double r) {
        return spectrum.dimension() == 2 ? r : r * r;
    }

    private double[] amplitudes(double tau) {
        return spectrum.amplitudes(0, Radius.CENTRE, tau);
    }

    private double green(double tau, double r) {
        return spectrum.green(0, amplitudes(tau), Radius.atRadius(r)) * gapFactor(r);
    }

    /** For each strip: the Green's function at its inner edge, its change over the span of time, and two bounds. */
    private final class Staircase {
        static final int FIELDS = 4;
        static final int ERROR = 2;
        static final int CEILING = 3;

        /** Measured: interpolation errs most at a midpoint, and the excess and floor cover the third derivative. */
        private static final double ERROR_EXCESS = 1.25;

        private static final double ERROR_FLOOR = 1e-4;

        private final float[] strips = new float[FIELDS * (STRIPS + 1)];
        private final AliasTable choice;

        Staircase(double from, double to) {
            double[] early = profile(from);
            double[] middle = profile(0.5 * (from + to));
            double[] late = profile(to);
            double[] ceilings = new double[STRIPS];
            for (int i = 0; i <= STRIPS; i++) {
                strips[FIELDS * i] = (float) early[2 * i];
                strips[FIELDS * i + 1] = (float) (late[2 * i] - early[2 * i]);
            }
            for (int i = 0; i < STRIPS; i++) {
                int j = 2 * i;
                double inRadius =
                        Math.max(bend(early[j], early[j + 1], early[j + 2]), bend(late[j], late[j + 1], late[j + 2]));
                double inTime =
                        Math.max(bend(early[j], middle[j], late[j]), bend(early[j + 2], middle[j + 2], late[j + 2]));
                double top = Math.max(Math.max(early[j], early[j + 2]), Math.max(late[j], late[j + 2]));
                double error = ERROR_EXCESS * (inRadius + inTime) + ERROR_FLOOR * Math.abs(top);
                double area = area((i + 1.0) / STRIPS);
                strips[FIELDS * i + ERROR] = (float) (area * error);
                strips[FIELDS * i + CEILING] = (float) (area * Math.max(0, top + error));
                ceilings[i] = strips[FIELDS * i + CEILING];
            }
            choice = new AliasTable(ceilings);
        }

        private double[] profile(double tau) {
            double[] amplitudes = amplitudes(tau);
            double[] values = new double[2 * STRIPS + 1];
            for (int k = amplitudes.length - 1; k >= 0; k--) {
                double[] shape = shape(k);
                for (int j = 0; j < values.length; j++) {
                    values[j] += amplitudes[k] * shape[j];
                }
            }
            return values;
        }

        private static double bend(double left, double middle, double right) {
            return Math.abs(middle - 0.5 * (left + right));
        }
    }
}
