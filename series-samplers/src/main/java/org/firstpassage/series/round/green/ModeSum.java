package org.firstpassage.series.round.green;

import static org.firstpassage.series.round.green.AngularSeries.angle;
import static org.firstpassage.series.round.green.AngularSeries.versine;

/**
 * A kernel on the circle or sphere from its angular modes, as a function of the versine 1 − cos θ: Σ g_n cos nθ over all
 * n, or Σ (2n + 1) g_n P_n(cos θ). A narrow kernel is a Fourier integral over the order μ = n + dimension/2 − 1, for
 * which the widely spaced orders μ = j·spacing do.
 */
public final class ModeSum {
    /** Spaced orders repeat the kernel; the half period is where concentration·versine reaches this. */
    private static final double HALF_PERIOD_EXPONENT = 45;

    /** The trapezoid rule on e^(−t²) errs by e^(−π²/step²) = e^(−48). */
    private static final double ABEL_STEP = 0.45;

    private final int dimension;
    private final double concentration;
    private final double spacing;
    private final double[] modes;

    /** A spacing of 1 means the whole orders n; any other is {@link #spacing} of the concentration. */
    public ModeSum(int dimension, double concentration, double spacing, double[] modes) {
        this.dimension = dimension;
        this.concentration = concentration;
        this.spacing = spacing;
        this.modes = modes;
    }

    /** The widest spacing of the orders for a kernel that falls like exp(−concentration·versine). */
    public static double spacing(double concentration) {
        return Math.PI / angle(HALF_PERIOD_EXPONENT / concentration);
    }

    /** The angle up to which the sum holds. */
    public double halfPeriod() {
        return Math.PI / spacing;
    }

    public double at(double versine) {
        if (spacing == 1) {
            return dimension == 2 ? cosineSum(versine) : legendreSum(versine);
        }
        return dimension == 2 ? spacing * cosineSum(versine(spacing * angle(versine))) : abelIntegral(versine);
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
