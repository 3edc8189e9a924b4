package org.firstpassage.series.layer.sampler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.LayerUnits;
import org.firstpassage.series.layer.law.LayerLaws;
import org.firstpassage.series.layer.transform.DecayRates;
import org.junit.jupiter.api.Test;

/** Holds the samplers' modes against the laws, which have their own root search and sum no modes. */
class RadialModeTest {
    private static final double[] REACTIVITIES = {0, 1e-8, 1, 1e8, Double.POSITIVE_INFINITY};

    private static List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        for (int dimension = 2; dimension <= 3; dimension++) {
            for (double outerWall : REACTIVITIES) {
                layers.add(Layer.round(dimension, 0, 1.5, 0, outerWall));
                for (double innerWall : REACTIVITIES) {
                    for (double outer : new double[] {1.001, 1.3, 7, 1000}) {
                        layers.add(Layer.round(dimension, 1, outer, innerWall, outerWall));
                    }
                }
            }
        }
        return layers;
    }

    @Test
    void ratesAreThoseOfTheLaws() {
        for (Layer layer : layers()) {
            for (int n : new int[] {1, 2, 3, 10, 41}) {
                double expected = DecayRates.of(layer, n).rate();
                assertEquals(expected, RadialMode.of(layer, n).rate(), 1e-11 * expected, () -> n + " of " + layer);
            }
        }
    }

    @Test
    void modesSumToTheSurvivalOfTheLaws() {
        for (Layer layer : layers().stream().filter(Layer::hasExit).toList()) {
            double width = layer.upper() - layer.lower();
            double tau = 0.03 * width * width;
            for (double depth : new double[] {1e-9, 0.002, 0.4, 0.9999, 1 - 1e-9}) {
                double r0 = layer.lower() + depth * width;
                double sum = 0;
                for (int n = 1; n <= 13; n++) {
                    RadialMode mode = RadialMode.of(layer, n);
                    double mass = (mode.innerFlux() + mode.outerFlux()) / mode.rate();
                    sum += mode.atStart(r0) / mode.norm() * mass * Math.exp(-mode.rate() * tau);
                }
                double expected = new LayerLaws(layer, new LayerUnits("size", 1, 1), "r0")
                        .exitTime(r0)
                        .survivalProbability(tau);
                assertEquals(expected, sum, 1e-9 * expected, () -> r0 + " in " + layer);
            }
        }
    }
}
