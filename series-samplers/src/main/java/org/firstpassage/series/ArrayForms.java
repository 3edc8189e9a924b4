package org.firstpassage.series;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.ContinuousDistribution;
import org.firstpassage.series.law.Arguments;

/**
 * Laws and samplers over whole arrays, for callers in other languages, who pay for each call into Java. The results are
 * those of a loop over the scalar calls. Many points lie in one flat array, point after point, as in a NumPy array of
 * shape (count, dimension). A refusal names the index of the element at fault.
 *
 * @since 1.1
 */
public final class ArrayForms {
    private ArrayForms() {}

    /**
     * Returns the density for each x.
     *
     * @param law the law
     * @param x the points
     * @return a new array
     */
    public static double[] density(Law law, double[] x) {
        return map(law::density, x);
    }

    /**
     * Returns the logarithm of the density for each x.
     *
     * @param law the law
     * @param x the points
     * @return a new array
     */
    public static double[] logDensity(Law law, double[] x) {
        return map(law::logDensity, x);
    }

    /**
     * Returns P(X ≤ x) for each x.
     *
     * @param law the law
     * @param x the points
     * @return a new array
     */
    public static double[] cumulativeProbability(Law law, double[] x) {
        return map(law::cumulativeProbability, x);
    }

    /**
     * Returns P(X &gt; x) for each x.
     *
     * @param law the law
     * @param x the points
     * @return a new array
     */
    public static double[] survivalProbability(Law law, double[] x) {
        return map(law::survivalProbability, x);
    }

    /**
     * Returns the logarithm of P(X ≤ x) for each x.
     *
     * @param law the law
     * @param x the points
     * @return a new array
     */
    public static double[] logCumulativeProbability(Law law, double[] x) {
        return map(law::logCumulativeProbability, x);
    }

    /**
     * Returns the logarithm of P(X &gt; x) for each x.
     *
     * @param law the law
     * @param x the points
     * @return a new array
     */
    public static double[] logSurvivalProbability(Law law, double[] x) {
        return map(law::logSurvivalProbability, x);
    }

    /**
     * Returns the x with P(X ≤ x) = p for each p.
     *
     * @param law the law
     * @param p the probabilities
     * @return a new array
     */
    public static double[] inverseCumulativeProbability(Law law, double[] p) {
        return map(law::inverseCumulativeProbability, p);
    }

    /**
     * Returns the x with P(X &gt; x) = p for each p.
     *
     * @param law the law
     * @param p the probabilities
     * @return a new array
     */
    public static double[] inverseSurvivalProbability(Law law, double[] p) {
        return map(law::inverseSurvivalProbability, p);
    }

    /**
     * Draws from a law.
     *
     * @param law the law
     * @param count the number of draws
     * @param rng the source of randomness
     * @return the draws
     */
    public static double[] sample(Law law, int count, UniformRandomProvider rng) {
        Arguments.nonNegative("count", count);
        ContinuousDistribution.Sampler sampler = law.createSampler(rng);
        return fill(count, i -> sampler.sample());
    }

    /**
     * Draws {@link Domain#sampleExitTime} from each start.
     *
     * @param domain the domain
     * @param starts the coordinates of the starts
     * @param rng the source of randomness
     * @return an exit time for each start
     */
    public static double[] sampleExitTime(Domain domain, double[] starts, UniformRandomProvider rng) {
        double[] point = new double[domain.dimension()];
        return fill(count("starts", starts, point.length), i -> {
            System.arraycopy(starts, i * point.length, point, 0, point.length);
            return domain.sampleExitTime(point, rng);
        });
    }

    /**
     * Makes a {@link Domain#hop} from each position, all with one horizon.
     *
     * @param domain the domain
     * @param positions the coordinates of the starts, replaced by those of the ends
     * @param horizon the longest time to move for; may be infinite
     * @param rng the source of randomness
     * @return each particle's exit time, or infinity if it is still inside at the horizon
     */
    public static double[] hop(Domain domain, double[] positions, double horizon, UniformRandomProvider rng) {
        double[] horizons = new double[count("positions", positions, domain.dimension())];
        Arrays.fill(horizons, Arguments.nonNegative("horizon", horizon));
        return hop(domain, positions, horizons, rng);
    }

    /**
     * Makes a {@link Domain#hop} from each position, each with its own horizon.
     *
     * @param domain the domain
     * @param positions the coordinates of the starts, replaced by those of the ends
     * @param horizons the longest time that each particle moves for; may be infinite
     * @param rng the source of randomness
     * @return each particle's exit time, or infinity if it is still inside at its horizon
     */
    public static double[] hop(Domain domain, double[] positions, double[] horizons, UniformRandomProvider rng) {
        double[] point = new double[domain.dimension()];
        Arguments.point("horizons", horizons, count("positions", positions, point.length));
        return fill(horizons.length, i -> {
            System.arraycopy(positions, i * point.length, point, 0, point.length);
            double exit = domain.hop(point, horizons[i], rng);
            System.arraycopy(point, 0, positions, i * point.length, point.length);
            return exit;
        });
    }

    private static int count(String name, double[] coordinates, int dimension) {
        if (coordinates.length % dimension != 0) {
            throw new IllegalArgumentException(
                    name + " must hold " + dimension + " numbers for each point, but has length " + coordinates.length);
        }
        return coordinates.length / dimension;
    }

    private static double[] map(DoubleUnaryOperator function, double[] arguments) {
        return fill(arguments.length, i -> function.applyAsDouble(arguments[i]));
    }

    private static double[] fill(int count, IntToDoubleFunction element) {
        double[] values = new double[count];
        int i = 0;
        try {
            for (; i < count; i++) {
                values[i] = element.applyAsDouble(i);
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("at index " + i + ": " + e.getMessage(), e);
        }
        return values;
    }
}
