package org.firstpassage.series.layer.sampler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.firstpassage.series.Domain;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.random.RoundDirections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds hops against Itô's formula, which needs none of our laws. If F solves the backward heat equation, then its value
 * at the start is the mean of F at the horizon, or of F − (∂F/∂n)/κ at an earlier exit, with the normal n into the layer.
 * The waves F = exp(k·x − k²t) and cos(k·x)·exp(k²t) try the time, the radius and the angle together.
 */
class LayerMartingaleTest {
    private static final int DRAWS = 40_000 * Integer.getInteger("firstpassage.effort", 1);

    /** The false-alarm rate of each comparison is 6e-7. */
    private static final double SIGMAS = 5;

    /** The angles between the start and the waves. */
    private static final double[] SLANTS = {0, 0.8, Math.PI / 2, Math.PI};

    @ParameterizedTest
    @CsvSource({
        "2, 1, Infinity, 3, 0, 1, 0.089",
        "3, 1, Infinity, 3, 0, 1, 0.089",
        "2, 1, Infinity, Infinity, 0, 1.08, 0.03",
        "3, 1, Infinity, Infinity, 0, 1.08, 0.03",
        "2, 1, Infinity, 0.7, 0, 1.5, 2",
        "3, 1, Infinity, 0.7, 0, 1.5, 2",
        "2, 0, 1, 0, 8, 1, 0.0035",
        "3, 0, 1, 0, 8, 1, 0.0035",
        "2, 0, 1.5, 0, 2, 0, 0.5",
        "3, 0, 1.5, 0, 2, 0.9, 0.3",
        "2, 1, 2, 2, Infinity, 1.3, 0.2",
        "3, 1, 2, 2, Infinity, 1.3, 0.2",
        "2, 1, 1.001, 2000, 5000, 1, 3e-7",
        "3, 1, 4, Infinity, 1, 3.5, 1",
    })
    void wavesKeepTheirMeans(
            int dimension, double inner, double outer, double innerWall, double outerWall, double r0, double horizon) {
        Domain domain = new RoundLayerDomain(
                Layer.round(dimension, inner, outer, innerWall, outerWall), new LayerUnits("size", 1, 1));
        UniformRandomProvider rng = RandomSource.XO_SHI_RO_256_PP.create(1L);
        double k = 0.8 / Math.sqrt(horizon);
        double[] sums = new double[2 * SLANTS.length];
        double[] squares = new double[sums.length];
        for (int i = 0; i < DRAWS; i++) {
            double[] end = new double[dimension];
            end[0] = r0;
            double exit = domain.hop(end, horizon, rng);
            double r = RoundDirections.length(end, 1);
            double depth = exit > horizon ? 0 : (r - inner < outer - r ? 1 / innerWall : -1 / outerWall);
            double growth = Math.exp(k * k * Math.min(exit, horizon));
            for (int j = 0; j < SLANTS.length; j++) {
                double along = k * Math.cos(SLANTS[j]);
                double phase = along * (end[0] - r0) + k * Math.sin(SLANTS[j]) * end[dimension - 1];
                double lag = depth * (phase + along * r0) / r;
                double[] values = {
                    Math.exp(phase) / growth * (1 - lag), growth * (Math.cos(phase) + lag * Math.sin(phase))
                };
                for (int wave = 0; wave < 2; wave++) {
                    sums[2 * j + wave] += values[wave] - 1;
                    squares[2 * j + wave] += (values[wave] - 1) * (values[wave] - 1);
                }
            }
        }
        for (int j = 0; j < sums.length; j++) {
            assertEquals(0, sums[j] / Math.sqrt(squares[j]), SIGMAS, "wave " + j);
        }
    }
}
