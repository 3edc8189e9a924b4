package org.firstpassage.series;

import org.firstpassage.series.interval.UnitIntervalExitTime;
import org.firstpassage.series.law.Arguments;
import org.firstpassage.series.law.ScaledLaw;
import org.firstpassage.series.round.law.RoundExitTime;
import org.firstpassage.series.round.spectrum.Radius;

/**
 * The chance that a free particle gets a distance Δr = γ·√(D·Δt) from its start at some moment within the time Δt. It
 * bounds the error of a hop that ignores all walls beyond Δr. The particle stays nearer with probability
 *
 * <ul>
 *   <li>w(γ) = 2·Σ (−1)ⁿ⁺¹·exp(−αₙ²/γ²)/αₙ with αₙ = (n − ½)π, in one dimension,
 *   <li>w(γ) = 2·Σ exp(−αₙ²/γ²)/(αₙ·J₁(αₙ)) over the zeros αₙ of J₀, in two,
 *   <li>w(γ) = 2·Σ (−1)ⁿ⁺¹·exp(−n²π²/γ²), in three.
 * </ul>
 *
 * <p>Both w and 1 − w have a relative error below 1e-12, down to 1e-300. A parameter out of range, or NaN, throws
 * {@link IllegalArgumentException}.
 */
public final class Escape {
    private Escape() {}

    /**
     * Returns w(γ), the probability that the particle has stayed within Δr.
     *
     * @param dimension 1, 2 or 3
     * @param gamma γ = Δr/√(D·Δt), from 0 to infinity
     * @return the probability, which rises from 0 to 1 with γ
     */
    public static double survival(int dimension, double gamma) {
        return exitTime(dimension).survivalProbability(time(gamma));
    }

    /**
     * Returns 1 − w(γ), the probability that the particle has reached Δr, without cancellation.
     *
     * @param dimension 1, 2 or 3
     * @param gamma γ = Δr/√(D·Δt), from 0 to infinity
     * @return the probability, which falls like γ^(dimension − 2)·exp(−γ²/4) and underflows to 0 near γ = 55
     */
    public static double probability(int dimension, double gamma) {
        return exitTime(dimension).cumulativeProbability(time(gamma));
    }

    /**
     * Returns the γ at which {@link #probability} takes a value, with a relative error below 1e-12.
     *
     * @param dimension 1, 2 or 3
     * @param probability 1 − w(γ), in [0, 1]
     * @return γ; infinity for the probability 0, and 0 for 1
     */
    public static double gammaFor(int dimension, double probability) {
        return 1 / Math.sqrt(exitTime(dimension).inverseCumulativeProbability(probability));
    }

    /** The exit time from the centre at Δr = 1 and D = 1. */
    private static Law exitTime(int dimension) {
        return switch (dimension) {
            case 1 -> new ScaledLaw(new UnitIntervalExitTime(0.5), 4);
            case 2, 3 -> new RoundExitTime(dimension, Radius.atRadius(0));
            default -> throw new IllegalArgumentException("dimension must be 1, 2 or 3, but is " + dimension);
        };
    }

    private static double time(double gamma) {
        return 1 / (Arguments.nonNegative("gamma", gamma) * gamma);
    }
}
