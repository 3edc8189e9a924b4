package org.firstpassage.series;

import static org.firstpassage.series.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.bessel.BesselI;
import org.firstpassage.series.random.RoundDirections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ends of every range, bad input, and the inputs on which other libraries fail. */
class RoundLimitsTest {
    private static final String ALL = "org.firstpassage.series.RoundShapes#NAMES";
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @FieldSource(ALL)
    void atTimeZeroNothingHasMoved(String name) {
        RoundDomain domain = RoundShapes.of(name, 3, 2);
        assertEquals(1.2, domain.radius(1.2, 0).inverseCumulativeProbability(0.3));
        assertEquals(0, domain.angle(1.2, 0, 1.2).getMean());
        double[] start = point(domain, 1.2);
        double[] end = start.clone();
        assertEquals(NEVER, domain.hop(end, 0, rng));
        assertArrayEquals(start, end);
    }

    @Test
    void atInfiniteTimeTheSlowestModeRemains() {
        assertEquals(0.36, RoundShapes.of("disk-r").radius(0.9, NEVER).cumulativeProbability(0.6), 1e-14);
        assertEquals(0.216, RoundShapes.of("ball-r").radius(0.9, NEVER).cumulativeProbability(0.6), 1e-14);
        for (double t : new double[] {100, NEVER}) {
            // The density is πr·sin πr.
            assertEquals(1 / Math.PI, RoundShapes.of("ball-a").radius(0.9, t).cumulativeProbability(0.5), 1e-14);
            assertEquals(0.25, RoundShapes.of("ball-a").exitAngle(0.9, t).cumulativeProbability(Math.PI / 3), 1e-14);
            assertEquals(
                    1 / Math.PI, RoundShapes.of("disk-r").angle(0.9, t, 0.2).density(2), 1e-14);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk-a", "ball-a"})
    void aStartOnAnAbsorbingWallExitsAtOnce(String name) {
        RoundDomain domain = RoundShapes.of(name, 5, 1);
        double[] start = point(domain, 3);
        start[1] = 4;
        assertEquals(0, domain.exitTime(5).getMean());
        assertEquals(0, domain.sampleExitTime(start, rng));
        assertEquals(0, domain.hop(start, 0, rng));
        assertEquals(4, start[1]);
    }

    @ParameterizedTest
    @FieldSource(ALL)
    void atTheShortestTimesTheWallIsFlat(String name) {
        RoundDomain domain = RoundShapes.of(name);
        double t = 0x1p-100;
        double root = 0x1p-50;
        // From the wall the gap is Rayleigh or half normal, and the step along the wall is free.
        double within = RoundShapes.absorbs(name) ? -Math.expm1(-1) : Erf.value(1);
        assertEquals(within, domain.radius(1, t).survivalProbability(1 - 2 * root), 1e-12);
        double turned = domain.dimension() == 2 ? Erf.value(1) : -Math.expm1(-1);
        assertEquals(turned, domain.angle(1, t, 1 - root).cumulativeProbability(2 * root), 1e-10);
    }

    @ParameterizedTest
    @FieldSource(ALL)
    void fromTheCentreAllDirectionsAreAlike(String name) {
        RoundDomain domain = RoundShapes.of(name);
        double expected = domain.dimension() == 2 ? 1.0 / 3 : 0.25;
        for (double start : new double[] {0, 1e-300, 1e-20}) {
            assertEquals(expected, domain.angle(start, 0.01, 0.99).cumulativeProbability(Math.PI / 3), 1e-12);
        }
    }

    /** The second moment solves ∆u = −2·mean; from the centre it is 3/32 in the disk and 7/180 in the ball. */
    @Test
    void theVarianceOfTheCentredExitTime() {
        assertEquals(3.0 / 32 - 1.0 / 16, RoundShapes.of("disk-a").exitTime(0).getVariance(), 1e-16);
        assertEquals(7.0 / 180 - 1.0 / 36, RoundShapes.of("ball-a").exitTime(0).getVariance(), 1e-16);
    }

    /** F = 2·I₀(r₀/2t)·exp(−1/4t) to a relative O(t), for a start within some t of the centre. */
    @Test
    void besideTheDisksCentreAtTheShortestTimes() {
        for (double t = 1e-14; t < 1e-6; t *= 10) {
            for (double z = 0.5; z < 100; z *= 1.05) {
                double expected = Math.log(2) + BesselI.log(0, z) - 0.25 / t;
                double actual = RoundShapes.of("disk-a").exitTime(2 * t * z).logCumulativeProbability(t);
                assertEquals(expected, actual, 1e4 * t + 4 * Math.ulp(expected));
            }
        }
    }

    @Test
    void aVanishingSecondModeDoesNotEndTheSeries() {
        assertEquals(
                0.02152,
                RoundShapes.of("disk-a").exitTime(0.4356506392934069).inverseCumulativeProbability(0.01),
                5e-6);
    }

    @Test
    void aStartBesideTheWallHasTheFlatWallsMedian() {
        double gap = 1 - (1 - 1e-9);
        // erfc(0.4769362762044699) = 1/2; curvature changes the median by a few gaps.
        double median = Math.pow(gap / (2 * 0.4769362762044699), 2);
        assertEquals(1, RoundShapes.of("ball-a").exitTime(1 - gap).inverseCumulativeProbability(0.5) / median, 1e-8);
    }

    @ParameterizedTest
    @ValueSource(strings = {"disk-a", "ball-a"})
    void quantilesReachBothFarTails(String name) {
        for (double start : new double[] {0, 0.03, 0.7, 1 - 1e-3, 1 - 1e-12}) {
            Law law = RoundShapes.of(name, 1e-7, 1e-12).exitTime(1e-7 * start);
            for (double p : new double[] {1e-12, 1e-100, 1e-300}) {
                double early = law.inverseCumulativeProbability(p);
                double late = law.inverseSurvivalProbability(p);
                assertTrue(law.cumulativeProbability(early * (1 - 1e-12)) < p);
                assertTrue(law.cumulativeProbability(early * (1 + 1e-12)) > p);
                assertTrue(law.survivalProbability(late * (1 - 1e-12)) > p);
                assertTrue(law.survivalProbability(late * (1 + 1e-12)) < p);
            }
        }
    }

    @ParameterizedTest
    @FieldSource(ALL)
    void everyResultIsAValidStart(String name) {
        RoundDomain domain = RoundShapes.of(name, 0.7, 3);
        for (double t : new double[] {Double.MIN_VALUE, 1e-90, 1e-33, 1e-20, 1e-9, 0.03, 1e300, NEVER}) {
            for (double start : new double[] {0, 1e-170, 0.3, Math.nextDown(0.7), 0.7}) {
                double[] position = point(domain, start);
                domain.samplePosition(position, t, rng, position);
                assertTrue(RoundDirections.length(position, 1) <= 0.7);
                double exit = domain.hop(position, t, rng);
                assertTrue(RoundDirections.length(position, 1) <= 0.7);
                assertTrue(exit <= t || exit == NEVER);
            }
        }
    }

    @Test
    void badInputIsNamed() {
        RoundDomain disk = RoundShapes.of("disk-a");
        assertRefused("radius must be positive and finite, but is 0.0", () -> Disk.of(0, 1, Wall.ABSORBING));
        assertRefused("diffusion", () -> Ball.of(1, Double.NaN, Wall.ABSORBING));
        assertRefused("r0 must be in [0.0, 1.0], but is 1.5", () -> disk.exitTime(1.5));
        assertRefused("t must be 0 or more, but is -1.0", () -> disk.radius(0.5, -1));
        assertRefused("r must be", () -> disk.angle(0.5, 1, Double.NaN));
        assertRefused("[0.8, 0.8]", () -> disk.sampleExitTime(new double[] {0.8, 0.8}, rng));
        assertRefused("NaN", () -> disk.hop(new double[] {0, Double.NaN}, 1, rng));
        assertRefused("length 2", () -> disk.hop(new double[3], 1, rng));
        assertRefused("absorb", () -> RoundShapes.of("ball-r").exitAngle(0.5, 1));
    }

    private static double[] point(Domain domain, double x) {
        double[] point = new double[domain.dimension()];
        point[0] = x;
        return point;
    }
}
