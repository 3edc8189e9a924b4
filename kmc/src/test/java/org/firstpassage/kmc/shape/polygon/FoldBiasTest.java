package org.firstpassage.kmc.shape.polygon;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.firstpassage.kmc.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FoldBiasTest {
    private static final long HOPS = 6000L * Integer.getInteger("firstpassage.effort", 1);

    /** The standard error is under a tenth of the tolerance, except at the finest ripples, which scatter each hop. */
    @ParameterizedTest
    @MethodSource("org.firstpassage.kmc.shape.polygon.SolvedPolygon#all")
    void theBiasStaysUnderTheTolerance(SolvedPolygon problem) {
        for (double tolerance : new double[] {1e-2, 1e-3}) {
            Estimate bias = new BiasMeter(problem, tolerance).bias(HOPS);
            assertTrue(Math.abs(bias.value()) < tolerance + 5 * bias.standardError(), bias + " at " + tolerance);
        }
    }
}
