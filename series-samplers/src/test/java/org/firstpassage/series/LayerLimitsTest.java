package org.firstpassage.series;

import static org.firstpassage.series.Wall.ABSORBING;
import static org.firstpassage.series.Wall.REFLECTING;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms, limits and refusals of the shapes with reactive walls, drift, sinks and no outer wall. */
class LayerLimitsTest {
    private static final double ALL = Double.POSITIVE_INFINITY;
    private static final double ACCURACY = 1e-11;

    @Test
    void aDriftDiffusionModelHasItsPublishedValues() {
        Interval model = Interval.of(0.5, 0.5, ABSORBING, ABSORBING).withDrift(0.5);
        double lower = model.exitProbability(0.15, Exit.LOWER);
        assertClose(
                0.62620964772334982, lower * model.exitTime(0.15, Exit.LOWER).cumulativeProbability(0.16));
        assertClose(
                0.39297705290790587, lower * model.exitTime(0.15, Exit.LOWER).density(0.16));
    }

    /** The leading image: gap/√(4πt³)·exp(−gap²/4t). */
    @Test
    void theFarWallHasItsOwnTinyShare() {
        Interval interval = Interval.of(1, 1, ABSORBING, ABSORBING);
        double share = 0.9 / 0.1 * Math.exp(-(0.81 - 0.01) / (4 * 0.002));
        assertClose(share, interval.exitShare(0.9, 0.002, Exit.LOWER));
        assertClose(share, interval.withDrift(1e-30).exitShare(0.9, 0.002, Exit.LOWER));
    }

    @ParameterizedTest
    @CsvSource({"1, 3, 0.01", "1.5, 0.2, 2", "4, 50, 1e3", "1.2, 1e-8, 0.3"})
    void aPairFollowsCollinsAndKimball(double r0, double kappa, double t) {
        double gap = (r0 - 1) / (2 * Math.sqrt(t));
        double ever = kappa / (kappa + 1) / r0;
        double by = Erfc.value(gap) - Math.exp(-gap * gap) * Erfcx.value(gap + (kappa + 1) * Math.sqrt(t));
        Law law = Shell.outside(1, 1, Wall.reactive(kappa)).exitTime(r0);
        assertClose(ever * by, law.cumulativeProbability(t));
        assertClose(1 - ever, law.survivalProbability(ALL));
        assertEquals(ALL, law.inverseCumulativeProbability(Math.min(1, 1.001 * ever)));
        assertEquals(ALL, law.getMean());
    }

    /** Given an exit, the survival outside a sphere tends to (gap + 1/(κ + 1))/√(πt). */
    @ParameterizedTest
    @ValueSource(doubles = {1e16, 1e60, 1e250})
    void aPowerTailKeepsItsDigits(double t) {
        Law law = Shell.outside(1, 1, Wall.reactive(3)).exitTime(1.5, Exit.LOWER);
        assertClose(0.75 / Math.sqrt(Math.PI * t), law.survivalProbability(t));
        assertEquals(Math.log(0.375 / Math.sqrt(Math.PI)) - 1.5 * Math.log(t), law.logDensity(t), ACCURACY);
    }

    /** The share taken by a weak circle grows like κ·log t, so its median lies beyond every double. */
    @Test
    void aQuantileBeyondTheDoublesIsInfinite() {
        Law law = Annulus.outside(2.5e-9, 2.3e-11, Wall.reactive(4.7e-7)).exitTime(3.8e-9);
        assertEquals(ALL, law.inverseCumulativeProbability(0.5));
    }

    /** The second mode ends 3,000 times sooner than the first, so the quadrature must resolve two scales. */
    @Test
    void aSmallTargetInAWideBallHasItsMeanTime() {
        double outer = 965;
        double cube = outer * outer * outer;
        double mean = 0.5 * (2 * cube - 1.5 * 2.5) / (6 * 1.5) + (cube - 1) / (3 * 236);
        assertClose(
                mean,
                Shell.of(1, outer, 1, Wall.reactive(236), REFLECTING)
                        .exitTime(1.5)
                        .getMean());
    }

    @Test
    void theHalfLineWithDriftIsInverseGaussian() {
        Interval towards = Interval.halfLine(2, ABSORBING).withDrift(-3);
        assertClose(5.0 / 3, towards.exitTime(5).getMean());
        assertClose(2 * 2 * 5.0 / 27, towards.exitTime(5).getVariance());
        Interval away = towards.withDrift(3);
        assertClose(Math.exp(-7.5), away.exitProbability(5, Exit.LOWER));
        assertClose(5.0 / 3, away.exitTime(5, Exit.LOWER).getMean());
        assertEquals(-7500, away.logExitProbability(5000, Exit.LOWER), 1e-11);
        assertEquals(ALL, away.exitTime(5).getMean());
        assertEquals(ALL, towards.withDrift(0).exitTime(5).getMean());
        assertEquals(ALL, Annulus.outside(1, 1, ABSORBING).exitTime(2).getMean());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-10, 1e-3, 0.2, 30})
    void extremeParametersJoinTheIdealLaws(double t) {
        double start = t < 1e-6 ? 1 - 3e-5 : 0.9;
        Wall hard = Wall.reactive(1e30);
        Wall soft = Wall.reactive(1e-30);
        Interval ideal = Interval.of(1, 1, REFLECTING, ABSORBING);
        assertAlike(ideal.exitTime(start), Interval.of(1, 1, soft, hard).exitTime(start), t);
        assertAlike(ideal.exitTime(start), ideal.withDrift(-1e-30).exitTime(start), t);
        assertAlike(ideal.exitTime(start), ideal.withSink(0.4, 1e-30).exitTime(start), t);
        assertAlike(
                Disk.of(1, 1, ABSORBING).exitTime(start), Disk.of(1, 1, hard).exitTime(start), t);
        assertAlike(
                Ball.of(1, 1, ABSORBING).exitTime(start), Ball.of(1, 1, hard).exitTime(start), t);
        assertAlike(ideal.position(start, t), Interval.of(1, 1, soft, hard).position(start, t), start);
        assertAlike(
                Disk.of(1, 1, REFLECTING).radius(start, t), Disk.of(1, 1, soft).radius(start, t), start);
        assertAlike(
                Ball.of(1, 1, ABSORBING).radius(start, t), Ball.of(1, 1, hard).radius(start, t), start);
        Wall wall = Wall.reactive(2);
        assertAlike(
                Annulus.outside(1, 1, wall).exitTime(2 - start),
                Annulus.of(1, 1e3, 1, wall, ABSORBING).exitTime(2 - start),
                t);
    }

    /** Survivors on the half-line tend to Rayleigh's law, whose mean is √(πt). */
    @ParameterizedTest
    @ValueSource(doubles = {1e30, 1e300})
    void survivorsSpreadWithoutEnd(double t) {
        assertClose(
                Math.sqrt(Math.PI * t),
                Interval.halfLine(1, Wall.reactive(2)).position(1, t).getMean());
    }

    @Test
    void driftBetweenMirrorsEndsInTheBarometricLaw() {
        Law law = Interval.of(1, 1, REFLECTING, REFLECTING).withDrift(-700).position(0.9, ALL);
        assertClose(Math.exp(-350), law.survivalProbability(0.5));
        assertClose(1 / 700.0, law.getMean());
        assertClose(
                0.25,
                Interval.halfLine(1, REFLECTING).withDrift(-4).position(3, ALL).getMean());
    }

    /** At Péclet number 2 the slowest mode is linear, and far beyond it the rate is v²·exp(−Pe). */
    @Test
    void driftTowardsAMirrorBindsTheSlowestMode() {
        Interval interval = Interval.of(1, 1, REFLECTING, ABSORBING);
        assertClose(1, interval.withDrift(-2).decayRate(1));
        assertClose(250_000 * Math.exp(-500), interval.withDrift(-500).decayRate(1));
        assertEquals(
                Math.log(1e6 * 5) - 1000, interval.withDrift(-1000).exitTime(0).logCumulativeProbability(5), 1e-3);
    }

    @Test
    void aSinkThatNothingPassesIsAWall() {
        Interval parted = Interval.of(1, 1, ABSORBING, ABSORBING).withSink(0.4, ALL);
        Interval left = Interval.of(0.4, 1, ABSORBING, ABSORBING);
        assertAlike(left.exitTime(0.1), parted.exitTime(0.1), 0.03);
        assertClose(0.25, parted.exitProbability(0.1, Exit.SINK));
        assertEquals(0, parted.exitProbability(0.1, Exit.UPPER));
        assertEquals(0, parted.position(0.7, 0.1).cumulativeProbability(0.4));
        double[] halfWaves = {0.6, 0.4, 0.3, 0.2, 0.2, 0.15};
        for (int k = 0; k < halfWaves.length; k++) {
            assertClose(Math.pow(Math.PI / halfWaves[k], 2), parted.decayRate(k + 1));
        }
    }

    @Test
    void sharesHaveLimitsAtBothEndsOfTime() {
        Interval interval = Interval.of(1, 1, ABSORBING, ABSORBING).withDrift(3);
        assertEquals(1, interval.exitShare(0.4, 0, Exit.LOWER));
        for (double t : new double[] {0, 1e-14, 1, 1e6, ALL}) {
            assertClose(1 / (1 + Math.exp(1.5)), interval.exitShare(0.5, t, Exit.LOWER));
        }
        assertClose(1 / (1 + Math.exp(1.5)), interval.exitShare(0.1, ALL, Exit.LOWER));
    }

    /** Three half-lines leave a tail like t^(−3/2), so a mean but no variance; two leave neither. */
    @Test
    void aBoxAddsTheRatesOfItsAxes() {
        Interval half = Interval.halfLine(1, ABSORBING);
        assertEquals(ALL, Box.of(half, half).exitTime(new double[] {1, 1}).getMean());
        Law octant = Box.of(half, half, half).exitTime(new double[] {1, 1, 1});
        assertTrue(octant.getMean() < 1);
        assertEquals(ALL, octant.getVariance());
        // Walls this weak empty a well-mixed box at the rate Σ κ/L.
        Interval slow = Interval.of(1, 1, Wall.reactive(1e-13), REFLECTING);
        Law mixed = Box.of(slow, slow.withDrift(1e-15)).exitTime(new double[] {0.3, 0.6});
        assertClose(5e12, mixed.getMean());
        assertClose(25e24, mixed.getVariance());
    }

    @Test
    void aParticleThatEscapesEndsAtInfinity() {
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        double[] point = {100};
        assertEquals(ALL, Interval.halfLine(1, ABSORBING).withDrift(1).hop(point, ALL, rng));
        assertEquals(ALL, point[0]);
    }

    @Test
    void badParametersAreRefusedByName() {
        Interval interval = Interval.of(1, 1, REFLECTING, ABSORBING);
        assertRefused("length", () -> Interval.of(ALL, 1, ABSORBING, ABSORBING));
        assertRefused("diffusion", () -> Interval.halfLine(0, ABSORBING));
        assertRefused("velocity", () -> interval.withDrift(Double.NaN));
        assertRefused("position", () -> interval.withSink(1.5, 1));
        assertRefused("reactivity", () -> interval.withSink(0.5, -1));
        assertRefused("x0", () -> interval.withDrift(1).exitTime(2));
        assertRefused("x0", () -> Interval.halfLine(1, ABSORBING).exitTime(ALL));
        assertRefused("exit", () -> interval.exitTime(0.5, Exit.LOWER));
        assertRefused("exit", () -> Disk.of(1, 1, ABSORBING).exitTime(0.5, Exit.SINK));
        assertRefused("t", () -> interval.withDrift(1).exitShare(0.5, -1, Exit.UPPER));
        assertRefused("k", () -> interval.decayRate(0));
        assertRefused("outer", () -> Shell.of(2, 1, 1, ABSORBING, ABSORBING));
        assertRefused("r0", () -> Shell.outside(1, 1, ABSORBING).radius(0.5, 1));
        assertRefused("an unbounded shape", () -> Shell.outside(1, 1, ABSORBING).decayRate(1));
    }

    private static void assertRefused(String name, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.startsWith(name + " "), message);
    }

    private static void assertAlike(Law expected, Law actual, double x) {
        assertEquals(expected.logDensity(x), actual.logDensity(x), ACCURACY);
        assertEquals(expected.logCumulativeProbability(x), actual.logCumulativeProbability(x), ACCURACY);
        assertEquals(expected.logSurvivalProbability(x), actual.logSurvivalProbability(x), ACCURACY);
    }

    private static void assertClose(double expected, double actual) {
        assertEquals(1, actual / expected, ACCURACY, () -> actual + " for " + expected);
    }
}
