package org.firstpassage.series;

import static org.firstpassage.series.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** The limits and refusals of the samplers of annuli and shells. */
class HollowSamplersTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final Shell PAIR = Shell.of(1, 3, 1, Wall.reactive(2), Wall.ABSORBING);

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @Test
    void badArgumentsAreRefusedByName() {
        double[] start = {2, 0, 0};
        assertRefused("start", () -> PAIR.sampleExitTime(new double[] {0.999, 0, 0}, rng));
        assertRefused("start", () -> PAIR.sampleExitTime(new double[] {2, Double.NaN, 0}, rng));
        assertRefused("start", () -> PAIR.sampleExitTime(new double[] {2, 0}, rng));
        assertRefused("position", () -> PAIR.hop(new double[] {3, 0.001, 0}, 1, rng));
        assertRefused("position", () -> Annulus.outside(1, 1, Wall.ABSORBING).hop(new double[] {INFINITY, 0}, 1, rng));
        assertRefused("horizon", () -> PAIR.hop(start, -1, rng));
        assertRefused("t must", () -> PAIR.samplePosition(start, Double.NaN, rng, start));
        assertRefused("out", () -> PAIR.sampleExitPoint(start, 1, rng, new double[2]));
        assertRefused(
                "there is no exit", () -> Shell.outside(1, 1, Wall.REFLECTING).sampleExitPoint(start, 1, rng, start));
    }

    @Test
    void anAbsorbingWallTakesAtOnceAndAReactiveOneDoesNot() {
        double[] point = {0, 3, 0};
        assertEquals(0, PAIR.sampleExitTime(point, rng));
        assertEquals(0, PAIR.hop(point, 0, rng));
        assertArrayEquals(new double[] {0, 3, 0}, point);
        point[1] = 1;
        assertTrue(PAIR.sampleExitTime(point, rng) > 0);
        assertEquals(INFINITY, PAIR.hop(point, 0, rng));
        assertArrayEquals(new double[] {0, 1, 0}, point);
    }

    @Test
    void anExitAtOnceIsAtTheFootOfTheStart() {
        double[] point = {0, 0, -1.5};
        PAIR.sampleExitPoint(point, 0, rng, point);
        assertArrayEquals(new double[] {0, 0, -1}, point, 1e-15);
    }

    @Test
    void whatEscapesForGoodEndsAtInfinity() {
        for (Domain open : List.of(Shell.outside(1, 1, Wall.reactive(1e-30)), Annulus.outside(1, 1, Wall.REFLECTING))) {
            double[] point = Arrays.copyOf(new double[] {2}, open.dimension());
            assertEquals(INFINITY, open.sampleExitTime(point, rng));
            assertEquals(INFINITY, open.hop(point, INFINITY, rng));
            assertTrue(Arrays.stream(point).allMatch(Double::isInfinite));
        }
    }

    @Test
    void everyEndIsAValidStart() {
        Annulus thin = Annulus.of(3e-9, 3.003e-9, 1e-12, Wall.reactive(1), Wall.reactive(3));
        double[] point = {3e-9, 0};
        for (int i = 0; i < 20_000; i++) {
            double exit = thin.hop(point, 1e-12, rng);
            double depth = (Math.hypot(point[0], point[1]) - 3e-9) / 3e-12;
            assertTrue(Math.min(depth, 1 - depth) > -1e-12);
            assertTrue(exit == INFINITY || (exit <= 1e-12 && Math.min(depth, 1 - depth) < 1e-12));
        }
    }

    /** Units that differ by powers of two change no digit. */
    @Test
    void drawsScaleWithTheUnits() {
        double length = 0x1p-400;
        double time = 0x1p-200;
        Shell small =
                Shell.of(length, 3 * length, length / time * length, Wall.reactive(2 * length / time), Wall.ABSORBING);
        for (long seed = 0; seed < 200; seed++) {
            double[] expected = {1, 0.5, 0};
            double[] actual = {length, 0.5 * length, 0};
            assertEquals(
                    PAIR.hop(expected, 0.3, RandomSource.XO_SHI_RO_256_PP.create(seed)),
                    small.hop(actual, 0.3 * time, RandomSource.XO_SHI_RO_256_PP.create(seed)) / time);
            assertArrayEquals(
                    expected, Arrays.stream(actual).map(x -> x / length).toArray());
        }
    }
}
