package org.firstpassage.series.layer.angle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.firstpassage.series.Ball;
import org.firstpassage.series.Disk;
import org.firstpassage.series.Law;
import org.firstpassage.series.RoundDomain;
import org.firstpassage.series.Wall;
import org.firstpassage.series.layer.Layer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The angles of round layers where they become other laws, and where one method hands over to another. */
class LayerAngleLimitsTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    private static final double[] WALLS = {0, 0.7, 300, INFINITY};

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void joinsTheIdealDiskAndBall(int dimension) {
        for (Wall wall : new Wall[] {Wall.REFLECTING, Wall.ABSORBING}) {
            RoundDomain ideal = dimension == 2 ? Disk.of(1, 1, wall) : Ball.of(1, 1, wall);
            Layer nearly = Layer.round(dimension, 0, 1, 0, wall == Wall.ABSORBING ? 1e18 : 1e-13);
            for (double tau : new double[] {1e-14, 1e-8, 1e-4, 3e-3, 0.1, 0.4, 5, 1e6}) {
                double step = Math.min(0.3, Math.sqrt(tau));
                double[][] ends = {{1, 1}, {1 - 0.1 * step, 1}, {1 - step, 1 - 3 * step}, {0.4, 1}, {1e-6, 3e-6}};
                for (double[] end : ends) {
                    Law expected = ideal.angle(end[0], tau, end[1]);
                    Law actual = LayerAngle.law(nearly, end[0], tau, end[1]);
                    assertSame(expected, actual, 1e-11);
                    double far = expected.inverseSurvivalProbability(1e-30);
                    double log = expected.logSurvivalProbability(far);
                    assertEquals(log, actual.logSurvivalProbability(far), -0.02 * log);
                }
            }
        }
    }

    @Test
    void aTinyReflectingCoreChangesNothing() {
        Law expected = Ball.of(1, 1, Wall.ABSORBING).angle(0.3, 0.05, 0.5);
        assertSame(expected, LayerAngle.law(Layer.round(3, 1, 1e5, 0, INFINITY), 3e4, 5e8, 5e4), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aDistantOuterWallChangesNothing(int dimension) {
        for (double wall : WALLS) {
            Law outside = LayerAngle.law(Layer.round(dimension, 1, INFINITY, wall, 0), 1.5, 1, 1);
            assertSame(outside, LayerAngle.law(Layer.round(dimension, 1, 7.5, wall, INFINITY), 1.5, 1, 1), 1e-12);
        }
    }

    /** A very thin annulus is a circle, whose angle is a wrapped Gaussian whatever the walls. */
    @Test
    void aVeryThinAnnulusIsACircle() {
        for (double wall : WALLS) {
            for (double tau : new double[] {1e-8, 1e-3, 0.5}) {
                Law law = LayerAngle.law(Layer.round(2, 1, 1 + 1e-12, wall, INFINITY), 1, tau, 1 + 1e-12);
                double angle = Math.sqrt(tau);
                double density = 0;
                for (int turns = -2; turns <= 2; turns++) {
                    density += Math.exp(-Math.pow(angle + 2 * Math.PI * turns, 2) / (4 * tau));
                }
                assertEquals(1, law.density(angle) * Math.sqrt(Math.PI * tau) / density, 1e-11);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void methodsAgreeWhereTheyMeet(int dimension) {
        for (double lower : WALLS) {
            Layer open = Layer.round(dimension, 1, INFINITY, lower, 0);
            assertContinuous(tau -> LayerAngle.law(open, 1, tau, 1), 5e-4);
            assertContinuous(tau -> LayerAngle.law(open, 1.02, tau, 1.5), 1.02 * 1.5 / 2000);
            assertContinuous(tau -> LayerAngle.law(open, 1.125, tau, 1.25), 0.125 * 0.25 / 42);
            assertContinuous(tau -> LayerAngle.law(open, 1, tau, 1.0025), 1e-4);
            assertContinuous(tau -> LayerAngle.law(open, 1, tau, 1.5), 2.25e8);
            for (double upper : WALLS) {
                for (double width : new double[] {0x1p-10, 0x1p-4, 2}) {
                    Layer layer = Layer.round(dimension, 1, 1 + width, lower, upper);
                    DoubleFunction<Law> law = tau -> LayerAngle.law(layer, 1 + 0.25 * width, tau, 1 + width);
                    assertContinuous(law, 0.15 * width * width);
                    assertContinuous(law, 5 * width * width);
                    assertContinuous(law, 0.005);
                }
                assertContinuous(w -> LayerAngle.law(Layer.round(dimension, 1, w, lower, upper), 1, 0.5, 1.1), 1.25);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void theEndsOfTimeAndTheCentre(int dimension) {
        Layer solid = Layer.round(dimension, 0, 1, 0, 2);
        Layer open = Layer.round(dimension, 1, INFINITY, 2, 0);
        Law[] uniform = {
            LayerAngle.law(solid, 0, 0, 0.5),
            LayerAngle.law(solid, 1e-300, 0.1, 1),
            LayerAngle.law(solid, 0.5, INFINITY, 1),
            LayerAngle.law(open, 1, 1e15, 2),
            LayerAngle.law(open, 1, Double.MAX_VALUE, 2),
            LayerAngle.law(open, 1, INFINITY, 2)
        };
        for (Law law : uniform) {
            assertEquals(dimension == 2 ? 1 / Math.PI : (1 - Math.cos(1)) / 2, law.cumulativeProbability(1), 1e-12);
        }
        assertEquals(0, LayerAngle.law(open, 1, 0, 2).getSupportUpperBound());
        assertEquals(0, LayerAngle.law(open, 1, Double.MIN_VALUE, 1).getSupportUpperBound());
        assertEquals(1, LayerAngle.law(open, 1e200, 1, 1e200).cumulativeProbability(1e-150));
    }

    /** From far away a path arrives straight, so only distance over time matters. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aDistantEndActsThroughItsSpeed(int dimension) {
        Layer open = Layer.round(dimension, 1, INFINITY, 2, 0);
        for (double slowness : new double[] {1e-20, 1e-5, 0.2, 30}) {
            Law expected = LayerAngle.law(open, 1e15, 1e15 * slowness, 1);
            assertSame(expected, LayerAngle.law(open, 1e200, 1e200 * slowness, 1), 1e-11);
        }
        Law free = Ball.of(1, 1, Wall.REFLECTING).angle(1e-9, 1e-9, 1);
        assertSame(free, LayerAngle.law(Layer.round(3, 0, 1, 0, 2), 1e-200, 1e-200, 1), 1e-11);
        Law narrow = Ball.of(1, 1, Wall.REFLECTING).angle(1e-9, 1e-31, 1);
        assertSame(narrow, LayerAngle.law(Layer.round(3, 0, 1, 0, 2), 1e-78, 1e-100, 1), 1e-11);
    }

    /** Opposite points of a sphere are π apart along it, and only 2 along the chord. */
    @Test
    void theFarTailGoesRoundTheCore() {
        double tau = 1e-8;
        Law law = LayerAngle.law(Layer.round(3, 1, INFINITY, 5, 0), 1, tau, 1);
        assertEquals(-9 / 4.0, tau * law.logSurvivalProbability(3), 0.01);
        assertTrue(Double.isFinite(law.logDensity(Math.PI)));
    }

    private static void assertContinuous(DoubleFunction<Law> law, double at) {
        assertSame(law.apply(at * (1 - 1e-12)), law.apply(at * (1 + 1e-12)), 3e-11);
    }

    private static void assertSame(Law expected, Law actual, double tolerance) {
        for (double p : new double[] {0.2, 0.7, 0.999}) {
            assertEquals(p, actual.cumulativeProbability(expected.inverseCumulativeProbability(p)), tolerance);
        }
    }
}
