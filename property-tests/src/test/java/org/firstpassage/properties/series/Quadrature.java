package org.firstpassage.properties.series;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.firstpassage.series.Law;

/** Integrals that owe nothing to the library's own quadrature. */
final class Quadrature {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendreHighPrecision(20);
    private static final double[] TAILS = {1e-16, 1e-12, 1e-9, 1e-6, 1e-4, 3e-3, 0.03, 0.2};

    private Quadrature() {}

    /** Increasing points between which a law's density is easy to integrate, and beyond which lies 1e-16 of it. */
    static double[] ladder(Law law) {
        double[] points = new double[2 * TAILS.length + 1];
        for (int i = 0; i < TAILS.length; i++) {
            points[i] = law.inverseCumulativeProbability(TAILS[i]);
            points[points.length - 1 - i] = law.inverseSurvivalProbability(TAILS[i]);
        }
        points[TAILS.length] = law.inverseCumulativeProbability(0.5);
        return points;
    }

    static double linear(DoubleUnaryOperator f, double from, double to) {
        double half = 0.5 * (to - from);
        return half * RULE.integrate(u -> f.applyAsDouble(Math.min(to, from + half * (1 + u))));
    }

    /** For a time, whose law may span many decades. */
    static double logarithmic(DoubleUnaryOperator f, double from, double to) {
        double sum = 0;
        for (double low = from; low < to; low *= 2) {
            sum += linear(f, low, Math.min(to, 2 * low));
        }
        return sum;
    }
}
