package org.firstpassage.series;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Draws are right with generators whose low bits are poor. Every check allows five standard errors. */
class GeneratorsTest {
    private static final Interval UNIT = Interval.of(1, 1, Wall.ABSORBING, Wall.ABSORBING);

    @Test
    void theWallOfAHopWithJavasRandom() {
        assertExit(new Random(1)::nextLong, 20_000_000);
    }

    @ParameterizedTest
    @EnumSource(RandomSource.class)
    void everySource(RandomSource source) {
        byte[] seed = source.createSeed(RandomSource.SPLIT_MIX_64.create(1L));
        assertMeans(source == RandomSource.TWO_CMRES_SELECT ? source.create(seed, 1, 2) : source.create(seed), 4_000);
    }

    @Test
    void stuckLowBits() {
        UniformRandomProvider good = RandomSource.XO_SHI_RO_256_PP.create(1L);
        assertMeans(() -> good.nextLong() & -1L << 24, 20_000);
        assertMeans(() -> good.nextLong() | -1L >>> 40, 20_000);
    }

    private static void assertMeans(UniformRandomProvider rng, int draws) {
        assertExit(rng, draws);
        Disk disk = Disk.of(1, 1, Wall.ABSORBING);
        assertMean(disk.exitTime(0.5), draws, () -> disk.sampleExitTime(new double[] {0.5, 0}, rng));
        for (Law law : List.of(
                UNIT.position(0.1, 0.01), UNIT.position(0.1, 0.1), disk.radius(0, 0.1), disk.radius(0.9, 0.3))) {
            assertMean(law, draws, law.createSampler(rng)::sample);
        }
    }

    private static void assertExit(UniformRandomProvider rng, int draws) {
        double right = 0;
        double time = 0;
        double[] x = new double[1];
        for (int i = 0; i < draws; i++) {
            x[0] = 0.1;
            time += UNIT.hop(x, Double.POSITIVE_INFINITY, rng);
            right += x[0];
        }
        assertEquals(0.1, right / draws, 5 * Math.sqrt(0.09 / draws));
        assertEquals(0.045, time / draws, 5 * Math.sqrt(UNIT.exitTime(0.1).getVariance() / draws));
    }

    private static void assertMean(Law law, int draws, DoubleSupplier sampler) {
        double sum = 0;
        for (int i = 0; i < draws; i++) {
            sum += sampler.getAsDouble();
        }
        assertEquals(law.getMean(), sum / draws, 5 * Math.sqrt(law.getVariance() / draws));
    }
}
