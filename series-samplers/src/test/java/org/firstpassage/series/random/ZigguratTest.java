package org.firstpassage.series.random;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** Bins fine enough to see single layers, out into the tails. Each false-alarm rate is 1e-6. */
class ZigguratTest {
    private static final int DRAWS = 20_000_000;
    private static final int BINS = 900;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void gaussian() {
        assertFits(() -> Ziggurat.gaussian(rng), -4, 4, x -> Erfc.value(x / Math.sqrt(2)) / 2);
    }

    @Test
    void exponential() {
        assertFits(() -> Ziggurat.exponential(rng), 0, 9, x -> Math.exp(-x));
    }

    private static void assertFits(DoubleSupplier sampler, double from, double to, DoubleUnaryOperator survival) {
        double width = (to - from) / BINS;
        long[] counts = new long[BINS];
        for (int i = 0; i < DRAWS; i++) {
            counts[Math.max(0, Math.min(BINS - 1, (int) ((sampler.getAsDouble() - from) / width)))]++;
        }
        double[] shares = new double[BINS];
        for (int i = 0; i < BINS; i++) {
            double above = i == BINS - 1 ? 0 : survival.applyAsDouble(from + (i + 1) * width);
            shares[i] = (i == 0 ? 1 : survival.applyAsDouble(from + i * width)) - above;
        }
        double p = new ChiSquareTest().chiSquareTest(shares, counts);
        assertTrue(p > 1e-6, "p = " + p);
    }
}
