package org.firstpassage.series.round.spectrum;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.firstpassage.series.law.IdealWall;

/**
 * The eigenfunction series of one of the four round problems, for τ ≥ {@link #LEAST_TIME}. Sums leave out the decay of
 * the slowest mode, and are per unit gap at each end if the wall absorbs. Modes are made when first used.
 */
public final class RoundSpectrum {
    static final double LEAST_TIME = 0.005;

    /**
     * Sums end where a mode has decayed by e^(−42) against the slowest. Amplitudes grow no faster than α², under 2^10
     * times the first, and rates rise by over 3 a term, so the tail is below 2^-50 of the first term.
     */
    private static final double LAST_EXPONENT = 42;

    /** Every root up to √(42/LEAST_TIME) has its order and index below these. */
    private static final int ORDERS = 96;

    public static final int INDICES = 32;

    private static final RoundSpectrum[] ALL = {
        new RoundSpectrum(2, IdealWall.REFLECTING),
        new RoundSpectrum(2, IdealWall.ABSORBING),
        new RoundSpectrum(3, IdealWall.REFLECTING),
        new RoundSpectrum(3, IdealWall.ABSORBING)
    };

    private final int dimension;
    private final IdealWall wall;
    private final AtomicReferenceArray<RoundMode> modes = new AtomicReferenceArray<>(ORDERS * INDICES);

    private RoundSpectrum(int dimension, IdealWall wall) {
        this.dimension = dimension;
        this.wall = wall;
    }

    public static RoundSpectrum of(int dimension, IdealWall wall) {
        return ALL[index(dimension, wall)];
    }

    /** Numbers the four problems from 0. */
    public static int index(int dimension, IdealWall wall) {
        return 2 * (dimension - 2) + (wall.absorbs() ? 1 : 0);
    }

    public int dimension() {
        return dimension;
    }

    public IdealWall wall() {
        return wall;
    }

    public boolean absorbing() {
        return wall.absorbs();
    }

    public RoundMode mode(int n, int k) {
        RoundMode mode = modes.get(n * INDICES + k);
        if (mode == null) {
            mode = new RoundMode(dimension, wall, n, k);
            modes.set(n * INDICES + k, mode);
        }
        return mode;
    }

    public double slowestRate() {
        return mode(0, 0).rate();
    }

    /** The number of modes of angular order n that count at time τ. */
    public int count(int n, double tau) {
        double fastest = slowestRate() + LAST_EXPONENT / tau;
        int count = 0;
        while (mode(n, count).rate() <= fastest) {
            count++;
        }
        return count;
    }

    /** The decay of a mode against the slowest. */
    public double decay(RoundMode mode, double tau) {
        double excess = mode.rate() - slowestRate();
        return excess == 0 ? 1 : Math.exp(-excess * tau);
    }

    /** The coefficients of the modes of angular order n, at time τ after a start on the place. */
    public double[] amplitudes(int n, Radius start, double tau) {
        double[] amplitudes = new double[count(n, tau)];
        for (int k = 0; k < amplitudes.length; k++) {
            RoundMode mode = mode(n, k);
            amplitudes[k] = mode.weight() * decay(mode, tau) * mode.at(start);
        }
        return amplitudes;
    }

    /** The radial Green's function of angular order n. */
    public double green(int n, double[] amplitudes, Radius end) {
        double sum = 0;
        for (int k = amplitudes.length - 1; k >= 0; k--) {
            sum += amplitudes[k] * mode(n, k).at(end);
        }
        return sum;
    }

    /** The mass within radius r, over r^dimension, from the amplitudes of order 0. */
    public double massWithin(double[] amplitudes, double r) {
        double sum = 0;
        for (int k = amplitudes.length - 1; k >= 0; k--) {
            sum += amplitudes[k] * mode(0, k).massWithin(r);
        }
        return sum;
    }

    /** The survival, or with {@code density} the exit density, if the wall absorbs. */
    public double exitSum(Radius start, double tau, boolean density) {
        double sum = 0;
        for (int k = count(0, tau) - 1; k >= 0; k--) {
            RoundMode mode = mode(0, k);
            sum += (density ? mode.rate() : 1) * decay(mode, tau) * mode.at(start);
        }
        return 2 * sum;
    }
}
