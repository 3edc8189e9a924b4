package org.firstpassage.series.layer.sampler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Exit;
import org.firstpassage.series.Law;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.angle.LayerAngle;
import org.firstpassage.series.layer.law.LayerLaws;
import org.firstpassage.series.random.RoundDirections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tries each method of {@link LayerDraws} where it is used, against a closed form or a law that it does not call. */
class LayerDrawsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final int DRAWS = 30_000 * Integer.getInteger("firstpassage.effort", 1);

    /** The false-alarm rate of each comparison is 6e-7. */
    private static final double SIGMAS = 5;

    private final UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);

    @ParameterizedTest
    @CsvSource({
        "2, 1, 3, 0.5, 0, 1.2",
        "3, 1, 3, Infinity, 0, 1.05",
        "3, 1, 1.001, 300, 100, 1",
        "2, 1, 1000, 1e-8, 1e-8, 1000",
        "2, 0, 1, 0, 0.5, 0.99",
        "3, 0, 1, 0, 0.5, 0",
    })
    void exitTimesBetweenWeakWalls(int dimension, double a, double b, double innerWall, double outerWall, double r0) {
        Layer layer = Layer.round(dimension, a, b, innerWall, outerWall);
        assertFits(laws(layer).exitTime(r0), DRAWS, () -> new LayerDraws(layer, rng).exitTime(r0));
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1, 3, Infinity, 2, 1, 0.02",
        "3, 1, 3, 1, Infinity, 3, 0.3",
        "2, 1, 1.001, 0, 0, 1, 1e-7",
        "3, 1, 1000, Infinity, Infinity, 1, 1e12",
        "3, 0, 1, 0, 30, 0, 0.05",
        "2, 0, 1, 0, 1e8, 1, 0.004",
    })
    void radiiFromModes(int dimension, double a, double b, double innerWall, double outerWall, double r0, double tau) {
        Layer layer = Layer.round(dimension, a, b, innerWall, outerWall);
        ModeDraws modes = new ModeDraws(layer, r0, rng);
        assertFits(laws(layer).position(r0, tau), DRAWS / 3, () -> modes.radius(tau));
    }

    @ParameterizedTest
    @CsvSource({"2, 0.3", "3, 0.3", "3, 40"})
    void wallsFromModes(int dimension, double tau) {
        Layer layer = Layer.round(dimension, 1, 3, 2, 0.4);
        ModeDraws modes = new ModeDraws(layer, 1.9, rng);
        assertMean(laws(layer).exitShare(1.9, tau, Exit.LOWER), DRAWS, () -> modes.leavesByInner(tau) ? 1 : 0);
    }

    @ParameterizedTest
    @CsvSource({"Infinity, 1.1", "Infinity, 50", "1, 1", "0.02, 3"})
    void theLongTailOutsideACircle(double reactivity, double r0) {
        Layer layer = Layer.round(2, 1.0, INFINITY, reactivity, 0);
        double[] times = draws(DRAWS, () -> new LayerDraws(layer, rng).exitTime(r0));
        for (double t : new double[] {1, 30, 100, 300, 1e4, 1e12, 1e60, 1e250}) {
            assertShare(laws(layer).exitTime(r0).cumulativeProbability(t * r0 * r0), times, t * r0 * r0);
        }
    }

    /** Of those that are taken, Collins and Kimball's share erfc(z) − exp(−z²)·erfcx(z + h√t) is taken by the time t. */
    @ParameterizedTest
    @CsvSource({"Infinity, 1.3", "2, 1", "0.5, 2"})
    void collinsAndKimball(double reactivity, double r0) {
        LayerDraws draws = new LayerDraws(Layer.round(3, 1, INFINITY, reactivity, 0), rng);
        double[] times = draws(DRAWS, () -> draws.exitTime(r0));
        double[] hops = draws(DRAWS, () -> draws.hop(r0, INFINITY, new double[] {r0, 0, 0}));
        for (double t : new double[] {0.1, 1, 10, 1e30}) {
            double z = (r0 - 1) / (2 * Math.sqrt(t));
            double share = Erfc.value(z) - Math.exp(-z * z) * Erfcx.value(z + (reactivity + 1) * Math.sqrt(t));
            assertShare(share / (r0 * (1 + 1 / reactivity)), times, t);
            assertShare(share / (r0 * (1 + 1 / reactivity)), hops, t);
        }
    }

    /** The function cos θ/r^(dimension − 1) is harmonic, which gives the mean cosine of the exit. */
    @ParameterizedTest
    @CsvSource({"2, Infinity, 1.5, 20", "2, 3, 1, 20", "3, Infinity, 1.5, 1", "3, 3, 2, 1"})
    void exitPointsWithNoHorizon(int dimension, double reactivity, double r0, int cost) {
        LayerDraws draws = new LayerDraws(Layer.round(dimension, 1, INFINITY, reactivity, 0), rng);
        assertMean(Math.pow(r0, 1 - dimension) / (1 + (dimension - 1) / reactivity), DRAWS / cost, () -> {
            double[] point = onAxis(dimension, r0);
            return draws.hop(r0, INFINITY, point) < INFINITY ? point[0] : 0;
        });
    }

    /** The first four take one step. The last two are late, when a uniform angle is proposed. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, Infinity, 0.5, 0, 1, 0.08, 1",
        "3, 1, Infinity, 20, 0, 1.6, 0.05, 1",
        "2, 0, 1, 0, 100, 0.9, 0.002, 1",
        "3, 0, 1, 0, 1, 0.99, 0.003, 1",
        "2, 1, 1.1, 1, 0, 1, 2, 15",
        "3, 1, 1.1, 1, 0, 1, 1, 15",
    })
    void exitPointsAtATime(
            int dimension, double a, double b, double innerWall, double outerWall, double r0, double tau, int cost) {
        Layer layer = Layer.round(dimension, a, b, innerWall, outerWall);
        assertFits(LayerAngle.law(layer, r0, tau, a > 0 ? a : b), DRAWS / cost, () -> {
            double[] point = onAxis(dimension, r0);
            new LayerDraws(layer, rng).exit(r0, tau, point);
            return Math.acos(point[0] / RoundDirections.length(point, 1));
        });
    }

    @ParameterizedTest
    @CsvSource({
        "2, 1, Infinity, Infinity, 0, 1, 0.08",
        "3, 1, Infinity, Infinity, 0, 1, 3",
        "2, 1, Infinity, 12, 0, 1.05, 0.5",
        "3, 0, 1, 0, 1e8, 1, 1e-14",
        "3, 1, 2, 0, Infinity, 1.99, 0.01",
    })
    void rareSurvivors(int dimension, double a, double b, double innerWall, double outerWall, double r0, double tau) {
        Layer layer = Layer.round(dimension, a, b, innerWall, outerWall);
        assertFits(laws(layer).position(r0, tau), DRAWS, () -> {
            double[] point = onAxis(dimension, r0);
            new LayerDraws(layer, rng).survive(r0, tau, point);
            return RoundDirections.length(point, 1);
        });
    }

    private static LayerLaws laws(Layer layer) {
        return new LayerLaws(layer, new LayerUnits("size", 1, 1), "r0");
    }

    private static double[] onAxis(int dimension, double r0) {
        return Arrays.copyOf(new double[] {r0}, dimension);
    }

    private static double[] draws(int count, DoubleSupplier sampler) {
        return DoubleStream.generate(sampler).limit(count).toArray();
    }

    private static void assertFits(Law law, int count, DoubleSupplier sampler) {
        double[] draws = draws(count, sampler);
        for (double p : new double[] {0.02, 0.2, 0.5, 0.8, 0.98}) {
            assertShare(p, draws, law.inverseCumulativeProbability(p));
        }
    }

    private static void assertShare(double p, double[] draws, double edge) {
        double share = Arrays.stream(draws).filter(x -> x <= edge).count() / (double) draws.length;
        assertEquals(p, share, SIGMAS * Math.sqrt(p * (1 - p) / draws.length), () -> "the share up to " + edge);
    }

    private static void assertMean(double expected, int count, DoubleSupplier sampler) {
        double[] errors = draws(count, () -> sampler.getAsDouble() - expected);
        double deviation = Math.sqrt(Arrays.stream(errors).map(x -> x * x).sum());
        assertEquals(0, Arrays.stream(errors).sum() / deviation, SIGMAS);
    }
}
