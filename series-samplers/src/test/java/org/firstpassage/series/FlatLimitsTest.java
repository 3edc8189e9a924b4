package org.firstpassage.series;

import static org.firstpassage.series.Refusals.assertRefused;
import static org.firstpassage.series.Wall.ABSORBING;
import static org.firstpassage.series.Wall.REFLECTING;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.bessel.BesselI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The interval, box and wedge at the ends of every range, with bad input, and where other libraries fail. */
class FlatLimitsTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Interval OPEN = Interval.of(1, 1, ABSORBING, ABSORBING);
    private static final Interval HALF_OPEN = Interval.of(1, 1, REFLECTING, ABSORBING);
    private static final Interval CLOSED = Interval.of(1, 1, REFLECTING, REFLECTING);

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void atTimeZeroNothingHasMoved() {
        assertEquals(0.3, OPEN.position(0.3, 0).inverseCumulativeProbability(0.9));
        assertEquals(2, Wedge.of(1, 1).radius(2, 0).getMean());
        assertEquals(0.4, Wedge.of(1, 1).angle(2, 0.4, 0, 2).getMean());
        for (Domain domain : new Domain[] {Box.of(OPEN, CLOSED), Wedge.of(1, 1)}) {
            double[] end = {0.3, 0.2};
            assertEquals(NEVER, domain.hop(end, 0, rng));
            assertArrayEquals(new double[] {0.3, 0.2}, end);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e6, NEVER})
    void atLongTimesTheSlowestModeRemains(double t) {
        assertEquals(0.25, OPEN.position(0.9, t).cumulativeProbability(1.0 / 3), 1e-14);
        assertEquals(0.5, HALF_OPEN.position(0.9, t).cumulativeProbability(1.0 / 3), 1e-14);
        assertEquals(0.3, CLOSED.position(0.9, t).cumulativeProbability(0.3), 1e-14);
        assertEquals(0.5, OPEN.position(0.9, t).inverseCumulativeProbability(0.5), 1e-14);
        assertEquals(0.5, OPEN.rightExitProbability(0.1, t), 1e-14);
    }

    @Test
    void anEarlyExitIsThroughTheNearWall() {
        // The fluxes of a half-line, d·exp(−d²/4t), at t = 1e-3; at 1e-4 their ratio underflows.
        assertEquals(1, OPEN.rightExitProbability(0.3, 1e-3) / (0.7 / 0.3 * Math.exp(-100)), 1e-12);
        assertEquals(0, OPEN.rightExitProbability(0.3, 1e-4));
        assertEquals(1, OPEN.rightExitProbability(0.6, 0));
        assertEquals(0.5, OPEN.rightExitProbability(0.5, 0));
        double[] end = new double[2];
        for (int i = 0; i < 100; i++) {
            Box.of(OPEN, OPEN).sampleExitPoint(new double[] {0.3, 0.6}, 1e-5, rng, end);
            assertEquals(0, end[0]);
        }
    }

    @Test
    void aStartOnAnAbsorbingWallExitsAtOnce() {
        Box box = Box.of(CLOSED, HALF_OPEN);
        double[] start = {0, 1};
        assertEquals(0, HALF_OPEN.exitTime(1).getMean());
        assertEquals(1, box.exitTime(start).cumulativeProbability(0));
        assertEquals(0, box.sampleExitTime(start, rng));
        assertEquals(0, box.hop(start, 5, rng));
        assertArrayEquals(new double[] {0, 1}, start);
    }

    @Test
    void withNoAbsorbingWallThereIsNoExit() {
        assertEquals(1, CLOSED.exitTime(0.5).survivalProbability(1e300));
        assertEquals(NEVER, Box.of(CLOSED, CLOSED).exitTime(new double[2]).getMean());
        assertEquals(NEVER, CLOSED.sampleExitTime(new double[1], rng));
        assertEquals(NEVER, Wedge.of(1, 1).sampleExitTime(new double[2], rng));
    }

    @Test
    void fromAWallAtShortTimesTheOtherWallIsOutOfSight() {
        double t = 1e-20;
        assertEquals(-Math.expm1(-1), OPEN.position(0, t).cumulativeProbability(2e-10), 1e-12);
        assertEquals(Erf.value(1), CLOSED.position(0, t).cumulativeProbability(2e-10), 1e-12);
    }

    @Test
    void logarithmsStayFiniteWhereValuesUnderflow() {
        Law law = OPEN.exitTime(0.5);
        assertEquals(Math.log(4 / Math.PI) - Math.PI * Math.PI * 1e6, law.logSurvivalProbability(1e6), 1e-8);
        // F = 2·erfc z with z = 1/(4√t) = 2500, and erfc z = exp(−z²)·(1 − 1/2z²)/(z√π).
        double z = 2500;
        double expected = Math.log(2 * (1 - 0.5 / (z * z)) / (z * Math.sqrt(Math.PI))) - z * z;
        assertEquals(expected, law.logCumulativeProbability(1e-8), 1e-8);
    }

    @Test
    void whereOnlyTheExponentMattersNothingOverflows() {
        assertEquals(0, Wedge.of(1, 1).radius(1e-12, 1e-3).density(1e300));
        // The far side is a distance 2 away.
        Law angle = Wedge.of(Math.PI, 1).angle(1, Math.PI, 1e-300, 1);
        assertEquals(-1e300, angle.logCumulativeProbability(1e-20), 1e286);
        assertEquals(0, angle.cumulativeProbability(1e-20));
    }

    @Test
    void quantilesOfZeroAndOneAreTheEndsOfTheSupport() {
        assertEquals(0, OPEN.exitTime(0.2).inverseCumulativeProbability(0));
        assertEquals(NEVER, OPEN.exitTime(0.2).inverseCumulativeProbability(1));
        assertEquals(1, OPEN.position(0.2, 0.1).inverseSurvivalProbability(0));
        assertEquals(0.7, Wedge.of(0.7, 1).angle(1, 0.1, 1, 1).inverseCumulativeProbability(1));
    }

    /** The mean solves ∆u = −1: at the centre, 1/8 − 4·Σ sin(kπ/2)/((kπ)³·cosh(kπ/2)) over odd k. */
    @Test
    void theMeanExitTimeOfASquareIsItsTorsionFunction() {
        double mean = 0.125;
        for (int k = 1; k < 30; k += 2) {
            mean -= 4 * Math.sin(k * Math.PI / 2) / (Math.pow(k * Math.PI, 3) * Math.cosh(k * Math.PI / 2));
        }
        assertEquals(mean, Box.of(OPEN, OPEN).exitTime(new double[] {0.5, 0.5}).getMean(), 1e-14);
    }

    /** Four images make the density ∝ cosh(z·cos(θ − θ₀)) + cosh(z·cos(θ + θ₀)), with the integral π·I₀(z). */
    @Test
    void aRightAngledWedgeHasFourImages() {
        for (double z : new double[] {0.3, 5, 20}) {
            for (double start : new double[] {0, 0.2, 1.4}) {
                Law law = Wedge.of(Math.PI / 2, 1).angle(1, start, 0.5, z);
                for (double angle = 0; angle < Math.PI / 2; angle += 0.05) {
                    double images = Math.cosh(z * Math.cos(angle - start)) + Math.cosh(z * Math.cos(angle + start));
                    assertEquals(Math.log(images / Math.PI) - BesselI.log(0, z), law.logDensity(angle), 1e-12);
                }
            }
        }
    }

    @Test
    void aNarrowWedgeForgetsItsAngle() {
        assertEquals(0.3, Wedge.of(0.1, 1).angle(0.5, 0.02, 0.2, 0.5).cumulativeProbability(0.03), 1e-14);
    }

    @Test
    void fromTheApexTheRadiusIsRayleighAndTheAngleUniform() {
        Wedge wedge = Wedge.of(5, 2);
        assertEquals(-Math.expm1(-9.0 / 8), wedge.radius(0, 1).cumulativeProbability(3), 1e-14);
        assertEquals(0.4, wedge.angle(0, 1, 1, 3).cumulativeProbability(2), 1e-14);
    }

    @Test
    void unitsDoNotMatter() {
        Interval small = Interval.of(1e-7, 1e-12, REFLECTING, ABSORBING);
        for (double p : new double[] {1e-300, 1e-12, 0.5}) {
            double expected = 0.01 * HALF_OPEN.exitTime(0.5).inverseCumulativeProbability(p);
            assertEquals(1, small.exitTime(0.5e-7).inverseCumulativeProbability(p) / expected, 1e-12);
        }
    }

    @Test
    void everyResultIsAValidStart() {
        Domain[] domains = {Box.of(OPEN, HALF_OPEN), Box.of(CLOSED, OPEN), Wedge.of(0.8, 3), Wedge.of(2 * Math.PI, 3)};
        for (Domain domain : domains) {
            for (double t : new double[] {Double.MIN_VALUE, 1e-90, 1e-33, 1e-20, 1e-9, 0.03, 1e300}) {
                for (double x : new double[] {0, 1e-170, 0.3, Math.nextDown(1.0), 1}) {
                    double[] position = {x, x};
                    domain.samplePosition(position, t, rng, position);
                    double exit = domain.hop(position, t, rng);
                    assertTrue(exit <= t || exit == NEVER);
                    assertTrue(domain.sampleExitTime(position, rng) >= 0);
                }
            }
        }
    }

    @Test
    void badInputIsNamed() {
        assertRefused(
                "length must be positive and finite, but is -1.0", () -> Interval.of(-1, 1, ABSORBING, ABSORBING));
        assertRefused("diffusion", () -> Interval.of(1, Double.NaN, ABSORBING, ABSORBING));
        assertRefused("x0 must be in [0.0, 1.0], but is 1.5", () -> OPEN.exitTime(1.5));
        assertRefused("t must be 0 or more, but is NaN", () -> OPEN.position(0.5, Double.NaN));
        assertRefused("probability", () -> OPEN.exitTime(0.5).inverseCumulativeProbability(1.5));
        assertRefused("absorb", () -> CLOSED.rightExitProbability(0.5, 1));
        assertRefused("1 to 3", () -> Box.of(OPEN, OPEN, OPEN, OPEN));
        assertRefused("position[1]", () -> Box.of(OPEN, OPEN).hop(new double[] {0.5, 2}, 1, rng));
        assertRefused("opening", () -> Wedge.of(7, 1));
        assertRefused("(1.0, -0.1)", () -> Wedge.of(1, 1).hop(new double[] {1, -0.1}, 1, rng));
        assertRefused("horizon", () -> Wedge.of(1, 1).hop(new double[] {1, 0.1}, NEVER, rng));
    }
}
