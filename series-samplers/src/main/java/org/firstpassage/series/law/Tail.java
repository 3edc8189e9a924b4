package org.firstpassage.series.law;

import org.firstpassage.series.math.Exponentials;

/** The upper or lower tail of a law at one point, as factor·e^exponent, so that its logarithm survives underflow. */
public record Tail(boolean upper, double factor, double exponent) {
    public double probability(boolean above) {
        return above == upper ? value() : 1 - value();
    }

    public double logProbability(boolean above) {
        return above == upper ? Math.log(factor) + exponent : Math.log1p(-value());
    }

    private double value() {
        if (exponent > -Exponentials.UNDERFLOW_EXPONENT) {
            return exponent == 0 ? factor : factor * Math.exp(exponent);
        }
        double half = Math.exp(0.5 * exponent);
        return factor * half * half;
    }
}
