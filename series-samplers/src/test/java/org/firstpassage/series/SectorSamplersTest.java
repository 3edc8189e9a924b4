package org.firstpassage.series;

import static org.firstpassage.series.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sector's samplers where the winding about the apex matters most, and on its walls. */
class SectorSamplersTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final int BINS = 20;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @CsvSource({
        "6.283185307179586, 0.02, 0",
        "6.283185307179586, 0.4, 6.2",
        "4.71238898038469, 0.1, 4.71238898038469",
        "3.141592653589793, 0.3, 3.141592653589793",
        "1.0471975511965976, 0.6, 0.1",
        "2.5, 0.3, 0.4",
        "0.01, 0.995, 0.001",
        "5, 0, 0"
    })
    void exitPointsFollowPoissonsKernel(double opening, double r0, double angle0) {
        Sector sector = Sector.of(opening, 3, 7);
        assertUniform(100_000, () -> {
            double[] point = point(3 * r0, angle0);
            sector.hop(point, NEVER, rng);
            return SectorLawsTest.everExitsBelow(opening, r0, angle0, angleOf(point));
        });
    }

    @ParameterizedTest
    @CsvSource({"0.05, 0.02", "0.5, 0.1", "1, 0.2", "0.7, 0.8"})
    void positionsInAReflexSectorFollowTheirLaw(double r0, double t) {
        Sector sector = Sector.of(5.5, 1, 1);
        double[] end = new double[2];
        assertUniform(500, () -> {
            sector.samplePosition(point(r0, 0.2), t, rng, end);
            return sector.angle(r0, 0.2, t, Math.hypot(end[0], end[1])).cumulativeProbability(angleOf(end));
        });
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-300, 1e-9, 0.7, Math.PI / 2, Math.PI, 3.1415926535897936, 4.71238898038469, 2 * Math.PI})
    void everyEndIsAStart(double opening) {
        Sector sector = Sector.of(opening, 3e-7, 1e-12);
        for (int i = 0; i < 3000; i++) {
            double[] point = point(3e-7 * (i % 5) / 4, opening * (i % 3) / 2);
            double t = 0.09 * Math.pow(10, rng.nextDouble(-9, 1));
            sector.samplePosition(point, t, rng, point);
            if (sector.hop(point, t, rng) < NEVER) {
                assertEquals(3e-7, Math.hypot(point[0], point[1]), 1e-21);
            }
            assertTrue(sector.sampleExitTime(point, rng) < NEVER);
        }
    }

    @Test
    void nothingMovesInNoTimeOrFromTheArc() {
        Sector sector = Sector.of(1, 5, 1);
        double[] point = {1, 1};
        assertEquals(NEVER, sector.hop(point, 0, rng));
        assertArrayEquals(new double[] {1, 1}, point);
        point = new double[] {4, 3};
        assertEquals(0, sector.hop(point, 1, rng));
        sector.sampleExitPoint(point, 0, rng, point);
        assertArrayEquals(new double[] {4, 3}, point, 1e-15);
    }

    @Test
    void pointsOutsideAreRefusedByName() {
        Sector sector = Sector.of(1, 2, 3);
        assertRefused("position must lie", () -> sector.hop(new double[] {0, 1}, 1, rng));
        assertRefused("start must lie", () -> sector.sampleExitTime(new double[] {2.1, 0}, rng));
        assertRefused("start must lie", () -> sector.sampleExitTime(new double[] {Double.NaN, 0}, rng));
        assertRefused("start must lie", () -> Sector.of(1e-20, 2, 3).sampleExitTime(new double[] {-1, 0}, rng));
        assertRefused("horizon must", () -> sector.hop(new double[] {1, 0}, -1, rng));
        assertRefused("out must", () -> sector.samplePosition(new double[] {1, 0}, 1, rng, new double[3]));
    }

    private static double[] point(double r, double angle) {
        return new double[] {r * Math.cos(angle), r * Math.sin(angle)};
    }

    private static double angleOf(double[] point) {
        double angle = Math.atan2(point[1], point[0]);
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    private static void assertUniform(int draws, DoubleSupplier share) {
        long[] counts = new long[BINS];
        for (int i = 0; i < draws; i++) {
            counts[(int) (BINS * share.getAsDouble())]++;
        }
        double statistic = 0;
        for (long count : counts) {
            statistic += Math.pow(count - (double) draws / BINS, 2) * BINS / draws;
        }
        double p = ChiSquaredDistribution.of(BINS - 1).survivalProbability(statistic);
        assertTrue(p > 1e-6, "p = " + p);
    }
}
