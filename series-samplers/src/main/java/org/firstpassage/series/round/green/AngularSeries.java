package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.Contour;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The angular modes of the Green's function between two radii. Their sum leaves out the free decay in the radius, and
 * errs by about 1e-14 of its peak.
 */
public final class AngularSeries {
    /** From this time the sum leaves out the slowest mode's decay instead of the free one. */
    public static final double LATE_FROM = 0.2;

    /** From this time at most 200 eigenfunctions count, and cost less than the transform. */
    private static final double CHEAP_MODES_FROM = 0.03;

    /** The eigenfunctions cancel by the free decay in the radius. */
    private static final double MODES_UP_TO_EXPONENT = 2;

    /** From this concentration z Debye's expansions hold, and the kernel is negligible long before θ = π. */
    private static final double SPACED_FROM = 1000;

    /** The g_n fall like I_n(z), below e^(−38) of the first at n = √(76z), plus a few if z is small. */
    private static final double LAST_ORDER_SQUARED = 76;

    private static final int EXTRA_ORDERS = 9;

    private AngularSeries() {}

    /** 1 − cos θ, which resolves small angles where the cosine does not. */
    public static double versine(double angle) {
        double sine = Math.sin(0.5 * angle);
        return 2 * sine * sine;
    }

    /** The angle of a versine; π from 2 on. */
    public static double angle(double versine) {
        return 2 * Math.asin(Math.sqrt(Math.min(1, 0.5 * versine)));
    }

    static ModeSum of(RoundSpectrum spectrum, RadiusPair pair, double tau) {
        int dimension = spectrum.dimension();
        double concentration = pair.concentration(tau);
        double last = Math.sqrt(LAST_ORDER_SQUARED * concentration);
        if (concentration >= SPACED_FROM) {
            double spacing = ModeSum.spacing(concentration);
            AngularOrders orders = new DebyeOrders(dimension, pair, spacing, 2 + (int) (last / spacing));
            return new ModeSum(dimension, concentration, spacing, invert(spectrum, pair, tau, orders));
        }
        int size = EXTRA_ORDERS + (int) last;
        double[] modes = (tau >= CHEAP_MODES_FROM && pair.exponent(tau) < MODES_UP_TO_EXPONENT) || pair.isCentral(tau)
                ? sumModes(spectrum, pair, tau, size)
                : invert(spectrum, pair, tau, new AngularRecurrence(dimension, pair, size));
        return new ModeSum(dimension, concentration, 1, modes);
    }

    private static double[] sumModes(RoundSpectrum spectrum, RadiusPair pair, double tau, int size) {
        double scale = tau >= LATE_FROM ? 1 : Math.exp(pair.exponent(tau) - spectrum.slowestRate() * tau);
        double[] modes = new double[size];
        for (int n = 0; n < size; n++) {
            modes[n] = scale * spectrum.green(n, spectrum.amplitudes(n, pair.inner(), tau), pair.outer());
        }
        return modes;
    }

    private static double[] invert(RoundSpectrum spectrum, RadiusPair pair, double tau, AngularOrders orders) {
        Contour contour = new Contour(pair.separation(), tau);
        double[] modes = new double[orders.size()];
        for (int node = contour.size() - 1; node >= 0; node--) {
            RadialTransform transform = new RadialTransform(spectrum, pair, contour.node(node));
            RadialSolutions[] solutions = orders.at(contour.node(node), transform.needsOuterSolutions());
            Complex weight = contour.weight(node);
            for (int j = 0; j < modes.length; j++) {
                modes[j] += weight.times(transform.green(orders.order(j), solutions[j]))
                        .re();
            }
        }
        return modes;
    }
}
