package org.firstpassage.series;

import static org.firstpassage.series.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** An array form gives what the loop over its scalar form gives. */
class ArrayFormsTest {
    private static final double[] VALUES = {0, 0.01, 0.3, 1};

    private final Disk disk = Disk.of(1, 1, Wall.reactive(5));

    @Test
    void functionsOfALaw() {
        Law law = disk.exitTime(0.5);
        assertMaps(law::density, ArrayForms.density(law, VALUES));
        assertMaps(law::logDensity, ArrayForms.logDensity(law, VALUES));
        assertMaps(law::cumulativeProbability, ArrayForms.cumulativeProbability(law, VALUES));
        assertMaps(law::survivalProbability, ArrayForms.survivalProbability(law, VALUES));
        assertMaps(law::logCumulativeProbability, ArrayForms.logCumulativeProbability(law, VALUES));
        assertMaps(law::logSurvivalProbability, ArrayForms.logSurvivalProbability(law, VALUES));
        assertMaps(law::inverseCumulativeProbability, ArrayForms.inverseCumulativeProbability(law, VALUES));
        assertMaps(law::inverseSurvivalProbability, ArrayForms.inverseSurvivalProbability(law, VALUES));
        assertArrayEquals(law.createSampler(rng()).samples(5).toArray(), ArrayForms.sample(law, 5, rng()));
    }

    @Test
    void hopsMoveEachPointInTurn() {
        double[][] points = {{0, 0}, {0.5, -0.2}, {0, 1}};
        double[] horizons = {0.01, Double.POSITIVE_INFINITY, 0.3};
        double[] flat = Arrays.stream(points).flatMapToDouble(Arrays::stream).toArray();
        double[] exits = ArrayForms.hop(disk, flat, horizons, rng());
        UniformRandomProvider rng = rng();
        for (int i = 0; i < points.length; i++) {
            assertEquals(disk.hop(points[i], horizons[i], rng), exits[i]);
            assertArrayEquals(points[i], Arrays.copyOfRange(flat, 2 * i, 2 * i + 2));
        }
        assertRefused("positions", () -> ArrayForms.hop(disk, new double[3], 1, rng));
    }

    private static void assertMaps(DoubleUnaryOperator scalar, double[] actual) {
        assertArrayEquals(Arrays.stream(VALUES).map(scalar).toArray(), actual);
    }

    private static UniformRandomProvider rng() {
        return RandomSource.XO_SHI_RO_256_PP.create(1L);
    }
}
