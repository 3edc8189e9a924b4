package org.firstpassage.series;

import org.apache.commons.statistics.distribution.ContinuousDistribution;

/**
 * The probability distribution of a time, a position or an angle. Each tail is computed in its own right, and the
 * logarithms stay finite where the values underflow. Laws are immutable and thread-safe. A NaN argument throws
 * {@link IllegalArgumentException}.
 *
 * <p>An exit time may be infinite with some probability, that of never leaving. Its density then integrates to less
 * than 1, and draws and quantiles in the rest are infinite.
 */
public interface Law extends ContinuousDistribution {
    /**
     * Returns log P(X ≤ x).
     *
     * @param x the point
     * @return the logarithm of the distribution function
     */
    double logCumulativeProbability(double x);

    /**
     * Returns log P(X &gt; x).
     *
     * @param x the point
     * @return the logarithm of the survival function
     */
    double logSurvivalProbability(double x);
}
