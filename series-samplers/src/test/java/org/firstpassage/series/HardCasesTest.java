package org.firstpassage.series;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.firstpassage.series.Wall.REFLECTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs at which sums of modes are known to fail, and the ends of the ranges of all arguments. */
class HardCasesTest {
    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    /** The wall is nearly flat, and erfc(0.4769362762044699) = 1/2. Curvature moves the share by half the gap. */
    @Test
    void drawsBesideADisksWallHaveTheFlatWallsMedian() {
        Disk disk = Disk.of(1, 1, ABSORBING);
        double median = Math.pow(1e-3 / (2 * 0.4769362762044699), 2);
        long early = DoubleStream.generate(() -> disk.sampleExitTime(new double[] {1 - 1e-3, 0}, rng))
                .limit(10_000)
                .filter(t -> t < median)
                .count();
        assertEquals(5_000, early, 250);
    }

    /** From the centre, F = 2(1 − t + O(t²))·exp(−1/4t). */
    @Test
    void aDiskIsSeldomLeftEarly() {
        double t = Disk.of(1, 1, ABSORBING).exitTime(0).inverseCumulativeProbability(1e-12);
        assertEquals(1e-12, 2 * (1 - t) * Math.exp(-0.25 / t), 1e-15);
    }

    /** Survival integrates to the mean, which solves T″ + vT′ = −1 with T′(0) = T(1) = 0. */
    @ParameterizedTest
    @ValueSource(doubles = {-2, -9})
    void survivalUnderDriftTowardsAMirrorAddsUpToTheMean(double v) {
        Law law = Interval.of(1, 1, REFLECTING, ABSORBING).withDrift(v).exitTime(0.3);
        double integral = IntStream.range(-300, 100)
                .mapToDouble(i -> Math.exp(0.1 * i))
                .map(t -> 0.1 * t * law.survivalProbability(t))
                .sum();
        assertEquals(1, integral / (0.7 / v + (Math.exp(-v) - Math.exp(-0.3 * v)) / (v * v)), 1e-11);
    }

    /** The reactive wall is out of sight, so the law is the inverse Gaussian of the half-line. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-6, 1e-10})
    void driftAwayFromANearWallIsThatOfAHalfLine(double t) {
        double start = 1 - Math.sqrt(t);
        double gap = 1 - start;
        double v = -3.8;
        double width = 2 * Math.sqrt(t);
        double left = 0.5 * (Erfc.value((gap - v * t) / width) + Math.exp(v * gap) * Erfc.value((gap + v * t) / width));
        Law law = Interval.of(1, 1, Wall.reactive(2), ABSORBING).withDrift(v).exitTime(start);
        assertEquals(1 - left, law.survivalProbability(t), 1e-11);
    }

    /** With the gap 2z√t and κ√t = 1, a flat wall takes erfc z − exp(−z²)·erfcx(z + 1). Curvature adds O(√t). */
    @ParameterizedTest
    @CsvSource({"1e-6, 0", "1e-6, 0.5", "1e-12, 0", "1e-12, 0.5"})
    void theReactiveWallOfAnAnnulusIsFlatAtFirst(double t, double z) {
        double root = Math.sqrt(t);
        Law law = Annulus.of(1, 2, 1, Wall.reactive(1 / root), ABSORBING).exitTime(1 + 2 * z * root);
        assertEquals(Erfc.value(z) - Math.exp(-z * z) * Erfcx.value(z + 1), law.cumulativeProbability(t), root);
    }

    private static List<Domain> shapes(double length, double diffusion, double reactivity) {
        Wall wall = Wall.reactive(reactivity);
        double speed = diffusion / length;
        Interval halfLine = Interval.halfLine(diffusion, wall);
        return List.of(
                Interval.of(length, diffusion, wall, ABSORBING).withDrift(-2 * speed),
                Interval.of(2 * length, diffusion, REFLECTING, ABSORBING).withSink(0, reactivity),
                Interval.halfLine(diffusion, REFLECTING).withSink(length, reactivity),
                halfLine.withDrift(speed),
                Box.of(halfLine, halfLine.withDrift(-speed)),
                Disk.of(length, diffusion, wall),
                Ball.of(length, diffusion, wall),
                Annulus.of(length, 2 * length, diffusion, wall, REFLECTING),
                Shell.of(length, 2 * length, diffusion, wall, ABSORBING),
                Annulus.outside(length, diffusion, wall),
                Shell.outside(length, diffusion, wall));
    }

    @ParameterizedTest
    @CsvSource({"1e-7, 1e-12", "1e-150, 1"})
    void unitsDoNotMatter(double length, double diffusion) {
        List<Domain> unit = shapes(1, 1, 2);
        List<Domain> small = shapes(length, diffusion, 2 * diffusion / length);
        for (int i = 0; i < unit.size(); i++) {
            if (unit.get(i) instanceof ExitLaws expected && small.get(i) instanceof ExitLaws actual) {
                double start = expected instanceof HollowDomain ? 1.25 : 0.75;
                assertEquals(
                        expected.exitTime(start).cumulativeProbability(0.3),
                        actual.exitTime(start * length).cumulativeProbability(0.3 * length / diffusion * length),
                        1e-12,
                        actual::toString);
            }
        }
    }

    /** Each start is on a wall or on the sink. */
    @ParameterizedTest
    @CsvSource({"1, 1e300", "1, 1e-300", "1e-150, 2e150"})
    void theEndsOfAllRangesGiveLimits(double length, double reactivity) {
        for (Domain shape : shapes(length, 1, reactivity)) {
            double[] start = new double[shape.dimension()];
            start[0] = length;
            for (double tau : new double[] {0, 1e-300, 0.3, 1e300, Double.POSITIVE_INFINITY}) {
                double t = tau * length * length;
                double[] end = start.clone();
                double exit = shape.hop(end, t, rng);
                assertTrue(exit >= 0 && (exit <= t || exit == Double.POSITIVE_INFINITY), shape + " at " + t);
                assertFalse(Arrays.stream(end).anyMatch(Double::isNaN), shape + " at " + t);
                shape.samplePosition(start, t, rng, end);
                assertFalse(Arrays.stream(end).anyMatch(Double::isNaN), shape + " at " + t);
            }
            assertThrows(IllegalArgumentException.class, () -> shape.hop(start, Double.NaN, rng));
        }
    }
}
