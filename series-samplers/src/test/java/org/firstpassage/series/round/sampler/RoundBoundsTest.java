package org.firstpassage.series.round.sampler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.firstpassage.series.RoundShapes;
import org.firstpassage.series.round.green.RoundWallFactor;
import org.firstpassage.series.round.spectrum.Radius;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** The samplers are exact only while their envelopes and squeezes hold. This holds each against the series. */
class RoundBoundsTest {
    /** The system property {@code firstpassage.pairs} asks for a longer search. */
    private static final int PAIRS = Integer.getInteger("firstpassage.pairs", 40);

    private static final double[] TIMES = {1e-9, 2e-4, 0.012, 0.07, 0.199};

    /** The series' own error, relative to the peak. */
    private static final double NOISE = 1e-11;

    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @FieldSource("org.firstpassage.series.RoundShapes#NAMES")
    void theWallFactorKeepsItsBounds(String name) {
        RoundSpectrum spectrum = RoundShapes.spectrum(name);
        RoundSqueeze squeeze = new RoundSqueeze(spectrum);
        for (int i = 0; i < PAIRS; i++) {
            double tau = TIMES[i % TIMES.length] * (PAIRS > 100 ? Math.exp(-4 * random.nextDouble()) : 1);
            RadiusPair pair = RadiusPair.of(radius(tau), radius(tau));
            if (!pair.feelsWall(tau)) {
                continue;
            }
            DoubleUnaryOperator factor = RoundWallFactor.of(spectrum, pair, tau);
            for (int k = 0; k <= 10; k++) {
                double share = k / 10.0;
                double versine = share * RoundSqueeze.lastVersine(pair, tau);
                double ratio = factor.applyAsDouble(versine) / squeeze.interpolate(pair, tau, versine);
                assertEquals(1, ratio, RoundSqueeze.margin(tau, share), pair + " at " + tau + ", " + versine);
                checkEnvelopes(spectrum, pair, tau, factor, share * Math.min(2, 20 / pair.concentration(tau)));
            }
        }
    }

    @ParameterizedTest
    @FieldSource("org.firstpassage.series.RoundShapes#NAMES")
    void aBrokenBoundFailsLoudly(String name) {
        RoundSpectrum spectrum = RoundShapes.spectrum(name);
        RoundSqueeze squeeze = new RoundSqueeze(spectrum);
        RadiusPair pair = RadiusPair.of(Radius.atGap(0.1), Radius.atGap(0.05));
        double factor = RoundWallFactor.of(spectrum, pair, 0.01).applyAsDouble(0.01);
        // A number this near to the factor is not decided by interpolation.
        assertTrue(squeeze.exceeds(pair, 0.01, 0.01, factor * (1 - 1e-9), 2 * factor));
        assertThrows(IllegalStateException.class, () -> squeeze.exceeds(pair, 0.01, 0.01, factor, 0.99 * factor));
        assertThrows(IllegalStateException.class, () -> squeeze.check(pair, 0.01, 0.01, 1.05 * factor, 2 * factor));
    }

    private static void checkEnvelopes(
            RoundSpectrum spectrum, RadiusPair pair, double tau, DoubleUnaryOperator factor, double versine) {
        String place = pair + " at " + tau + ", " + versine;
        double exponent = pair.concentration(tau) * versine;
        double noise = NOISE * Math.exp(exponent);
        double value = factor.applyAsDouble(versine);
        if (!spectrum.absorbing()) {
            assertTrue(value > 1 - noise && value < RoundPosition.reflectingCeiling(tau) + noise, place);
        } else if (pair.outer().gap() == 0) {
            double growth = value / factor.applyAsDouble(0);
            assertTrue(growth < Math.exp(RoundPosition.widening(tau) * exponent) + noise, place);
        }
        double gapExponent = pair.gapProduct() / tau;
        if (gapExponent > RoundSqueeze.FAR_FROM) {
            double whole = spectrum.absorbing() ? value * pair.gapProduct() : value;
            assertEquals(1, whole, RoundSqueeze.farBound(gapExponent) + noise, place);
        }
    }

    /** A gap on one of the scales that the factor has: 0, τ, √τ, 1, and τ from the centre. */
    private Radius radius(double tau) {
        double u = random.nextDouble();
        double[] gaps = {0, 5 * tau * u, 4 * Math.sqrt(tau) * u * u, 4 * Math.sqrt(tau) * u, u, 1 - 10 * tau * u, 1};
        return Radius.atGap(Math.max(0, Math.min(1, gaps[random.nextInt(gaps.length)])));
    }
}
