package org.firstpassage.kmc.shape;

import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import org.firstpassage.kmc.Estimate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The relative bias of a mean time stays under the tolerance, on concave and convex walls and by narrow targets and sinks. */
class FoldBiasTest {
    private static final int SAMPLES = 300 * Integer.getInteger("firstpassage.effort", 1);

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-3})
    void theBiasStaysUnderTheTolerance(double tolerance) {
        Map<String, FoldBias> cases = Map.of(
                "target in a disk",
                FoldBias.centralTarget(2, 0.3),
                "target in a ball",
                FoldBias.centralTarget(3, 0.3),
                "obstacle in a disk",
                FoldBias.centralObstacle(2, 0.5),
                "obstacle in a ball",
                FoldBias.centralObstacle(3, 0.5),
                "arc of 0.1",
                FoldBias.arc(0.1),
                "arc of 0.001",
                FoldBias.arc(0.001),
                "cap of 0.1",
                FoldBias.cap(0.1),
                "sink on a circle",
                FoldBias.sinkOnRim(2, 0.03),
                "sink on a sphere",
                FoldBias.sinkOnRim(3, 0.1));
        cases.forEach((name, problem) -> {
            Estimate bias = problem.at(tolerance, SAMPLES);
            assertNotEquals(0, bias.value(), name + " folds no hop");
            assertTrue(Math.abs(bias.value()) + 3 * bias.standardError() < tolerance, name + ": " + bias);
        });
    }
}
