package org.firstpassage.series.round.green;

import org.firstpassage.series.math.Complex;
import org.firstpassage.series.math.Contour;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The Green's function between two radii as a function of the versine 1 − cos θ: Σ g_n cos nθ over all n in the disk,
 * Σ (2n + 1) g_n P_n(cos θ) in the ball. It leaves out the free decay in the radius, and errs by about 1e-14 of its
 * peak. A narrow kernel is a Fourier integral over the order, for which a few widely spaced orders do.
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

    /** Spaced orders repeat the kernel; the half period is where z·versine reaches this. */
    private static final double HALF_PERIOD_EXPONENT = 45;

    /** The trapezoid rule on e^(−t²) errs by e^(−π²/step²) = e^(−48). */
    private static final double ABEL_STEP = 0.45;

    private final int dimension;
    private final double concentration;
    private final double spacing;
    private final double[] modes;

    AngularSeries(RoundSpectrum spectrum, RadiusPair pair, double tau) {
        dimension = spectrum.dimension();
        concentration = pair.concentration(tau);
        double last = Math.sqrt(LAST_ORDER_SQUARED * concentration);
        if (concentration >= SPACED_FROM) {
            spacing = Math.PI / angle(HALF_PERIOD_EXPONENT / concentration);
            modes = invert(spectrum, pair, tau, new DebyeOrders(dimension, pair, spacing, 2 + (int) (last / spacing)));
        } else {
            spacing = 1;
            int size = EXTRA_ORDERS + (int) last;
            modes = (tau >= CHEAP_MODES_FROM && pair.exponent(tau) < MODES_UP_TO_EXPONENT) || pair.isCentral(tau)
                    ? sumModes(spectrum, pair, tau, size)
                    : invert(spectrum, pair, tau, new AngularRecurrence(dimension, pair, size));
        }
    }

    public static double versine(double angle) {
        double sine = Math.sin(0.5 * angle);
        return 2 * sine * sine;
    }

    public static double angle(double versine) {
        return 2 * Math.asin(Math.sqrt(Math.min(1, 0.5 * versine)));
    }

    /** The sum; for spaced orders, only up to half their period. */
    public double at(double versine) {
        if (concentration < SPACED_FROM) {
            return dimension == 2 ? cosineSum(versine) : legendreSum(versine);
        }
        return dimension == 2 ? spacing * cosineSum(versine(spacing * angle(versine))) : abelIntegral(versine);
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

    // The recurrences run on differences, which stay accurate where cos θ is near 1.

    private double cosineSum(double versine) {
        double sum = 0.5 * modes[0];
        double cosine = 1;
        double difference = -versine;
        for (int n = 1; n < modes.length; n++) {
            cosine += difference;
            difference -= 2 * versine * cosine;
            sum += modes[n] * cosine;
        }
        return 2 * sum;
    }

    private double legendreSum(double versine) {
        double sum = 0;
        double legendre = 1;
        double scaledDifference = 0;
        for (int n = 0; n < modes.length; n++) {
            sum += (2 * n + 1) * modes[n] * legendre;
            scaledDifference -= (2 * n + 1) * versine * legendre;
            legendre += scaledDifference * (1.0 / (n + 1));
        }
        return sum;
    }

    /** Mehler's integral for P_n gives (8/π) ∫ H(φ)/sin φ du, with H = ∫ μ g sin μφ dμ and sin²(φ/2) = sin²(θ/2) + u². */
    private double abelIntegral(double versine) {
        double step = ABEL_STEP / Math.sqrt(2 * concentration);
        double sum = 0;
        double further = versine;
        for (int i = 1; further * concentration < HALF_PERIOD_EXPONENT; i++) {
            sum += (i == 1 ? 0.5 : 1) * sineRatioSum(further);
            further = versine + 2 * (i * step) * (i * step);
        }
        return 8 / Math.PI * step * spacing * spacing * sum;
    }

    /** Σ j·g_j·sin(j·spacing·φ)/sin φ. */
    private double sineRatioSum(double versine) {
        double phase = spacing * angle(versine);
        double phaseVersine = versine(phase);
        double sine = versine < Double.MIN_NORMAL ? spacing : Math.sin(phase) / Math.sqrt(versine * (2 - versine));
        double difference = sine;
        double sum = 0;
        for (int j = 1; j < modes.length; j++) {
            sum += j * modes[j] * sine;
            difference -= 2 * phaseVersine * sine;
            sine += difference;
        }
        return sum;
    }
}
