package org.firstpassage.properties;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import org.firstpassage.series.Law;

/**
 * Chi-square tests. Each has the false-alarm rate {@link #ALARM}, so the 400 or so of an ordinary run have under 0.1%
 * together. Seeds are fixed: a run that passes once passes always.
 */
public final class Fit {
    public static final double ALARM = 1e-6;

    /** Sixteen bins in the body, and decades in each tail. */
    private static final double[] LEVELS = DoubleStream.concat(
                    IntStream.range(1, 16).mapToDouble(i -> i / 16.0),
                    DoubleStream.of(1e-5, 1e-4, 1e-3, 1e-2).flatMap(p -> DoubleStream.of(p, 1 - p)))
            .sorted()
            .toArray();

    /** With fewer draws in a bin, the chi-square law would understate the false alarms. */
    private static final double LEAST_IN_BIN = 50;

    private Fit() {}

    /** The p-value of draws against a law. */
    public static double pValue(Law law, int draws, DoubleSupplier sampler) {
        double[] edges = levels(draws)
                .map(law::inverseCumulativeProbability)
                .filter(Double::isFinite)
                .distinct()
                .toArray();
        long[] counts = new long[edges.length + 1];
        for (int i = 0; i < draws; i++) {
            counts[bin(edges, sampler.getAsDouble())]++;
        }
        double statistic = 0;
        for (int i = 0; i < counts.length; i++) {
            double below = i > 0 ? law.cumulativeProbability(edges[i - 1]) : 0;
            double expected = draws * ((i < edges.length ? law.cumulativeProbability(edges[i]) : 1) - below);
            statistic += Math.pow(counts[i] - expected, 2) / expected;
        }
        return Gamma.regularizedGammaQ(0.5 * edges.length, 0.5 * statistic);
    }

    public static void assertFits(Law law, int draws, DoubleSupplier sampler) {
        double p = pValue(law, draws, sampler);
        assertTrue(p > ALARM, "p = " + p);
    }

    /** Two samples of one size come from one law, which may have atoms. */
    public static void assertAlike(double[] first, double[] second) {
        double[] pooled = DoubleStream.concat(Arrays.stream(first), Arrays.stream(second))
                .sorted()
                .toArray();
        double[] edges = levels(first.length)
                .map(p -> pooled[(int) (p * pooled.length)])
                .distinct()
                .toArray();
        long[][] counts = new long[2][edges.length + 1];
        for (int i = 0; i < first.length; i++) {
            counts[0][bin(edges, first[i])]++;
            counts[1][bin(edges, second[i])]++;
        }
        double statistic = 0;
        for (int i = 0; i <= edges.length; i++) {
            statistic += Math.pow(counts[0][i] - counts[1][i], 2) / Math.max(1, counts[0][i] + counts[1][i]);
        }
        double p = Gamma.regularizedGammaQ(0.5 * edges.length, 0.5 * statistic);
        assertTrue(p > ALARM, () -> "p = " + p + " for " + Arrays.deepToString(counts));
    }

    private static DoubleStream levels(int draws) {
        return Arrays.stream(LEVELS).filter(p -> Math.min(p, 1 - p) * draws >= LEAST_IN_BIN);
    }

    private static int bin(double[] edges, double x) {
        int found = Arrays.binarySearch(edges, x);
        return found >= 0 ? found : -found - 1;
    }
}
