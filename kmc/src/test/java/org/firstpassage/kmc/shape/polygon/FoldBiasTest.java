package org.firstpassage.kmc.shape.polygon;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.firstpassage.kmc.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FoldBiasTest {
    private static final long HOPS = 15_000L * Integer.getInteger("firstpassage.effort", 1);

    /** The measured bias stays under the tolerance with two standard errors to spare. */
    @ParameterizedTest
    @MethodSource("org.firstpassage.kmc.shape.polygon.SolvedPolygon#all")
    void theBiasStaysUnderTheTolerance(SolvedPolygon problem) {
        for (double tolerance : new double[] {1e-2, 1e-3}) {
            Estimate bias = new BiasMeter(problem, tolerance).bias(HOPS);
            assertTrue(Math.abs(bias.value()) + 2 * bias.standardError() < tolerance, bias + " at " + tolerance);
        }
    }
}
