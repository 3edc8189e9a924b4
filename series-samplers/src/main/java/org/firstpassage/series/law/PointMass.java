package org.firstpassage.series.law;

import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.Law;

/** The law of a certain value: the limit of a law at t = 0 or from a start on a wall. */
public record PointMass(double value) implements Law {
    /** The exit time from an absorbing wall. */
    public static final PointMass AT_ONCE = new PointMass(0);

    /** The exit time where no wall absorbs. Its survival is 1 at every time, and so in the limit too. */
    public static final PointMass NEVER = new PointMass(Double.POSITIVE_INFINITY);

    @Override
    public double density(double x) {
        return Arguments.number("x", x) == value && Double.isFinite(value) ? Double.POSITIVE_INFINITY : 0;
    }

    @Override
    public double cumulativeProbability(double x) {
        return Arguments.number("x", x) >= value && Double.isFinite(value) ? 1 : 0;
    }

    @Override
    public double survivalProbability(double x) {
        return 1 - cumulativeProbability(x);
    }

    @Override
    public double logCumulativeProbability(double x) {
        return Math.log(cumulativeProbability(x));
    }

    @Override
    public double logSurvivalProbability(double x) {
        return Math.log(survivalProbability(x));
    }

    @Override
    public double probability(double a, double b) {
        Arguments.ordered(a, b);
        return cumulativeProbability(b) - cumulativeProbability(a);
    }

    @Override
    public double inverseCumulativeProbability(double p) {
        Arguments.within("probability", p, 0, 1);
        return value;
    }

    @Override
    public double inverseSurvivalProbability(double p) {
        return inverseCumulativeProbability(p);
    }

    @Override
    public double getMean() {
        return value;
    }

    @Override
    public double getVariance() {
        return Double.isFinite(value) ? 0 : Double.POSITIVE_INFINITY;
    }

    @Override
    public double getSupportLowerBound() {
        return value;
    }

    @Override
    public double getSupportUpperBound() {
        return value;
    }

    @Override
    public Sampler createSampler(UniformRandomProvider rng) {
        return () -> value;
    }
}
