package org.firstpassage.series.round.green;

import java.util.function.DoubleUnaryOperator;
import org.firstpassage.series.law.IdealWall;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.round.spectrum.RadiusPair;
import org.firstpassage.series.round.spectrum.RoundSpectrum;

/**
 * The Green's function of the disk or ball over the free Gaussian, as a function of the versine 1 − cos θ. If the wall
 * absorbs it is per unit gap at each end. From {@link AngularSeries#LATE_FROM} on it holds up to a constant.
 *
 * <p>The series loses its digits far in the tail. Where the density falls below 4e-11 of its peak, a geometric estimate
 * continues it.
 */
public final class RoundWallFactor implements DoubleUnaryOperator {
    private static final double SERIES_EXPONENT = 24;

    /** The wall's curvature changes the factor by O(√τ), which is below rounding before this time. */
    private static final double FLAT_BELOW = 1e-36;

    private final IdealWall wall;
    private final RadiusPair pair;
    private final double tau;
    private final ModeSum series;
    private final double scale;
    private final double seriesEnd;
    private final double match;

    private RoundWallFactor(RoundSpectrum spectrum, RadiusPair pair, double tau) {
        wall = spectrum.wall();
        this.pair = pair;
        this.tau = tau;
        series = AngularSeries.of(spectrum, pair, tau);
        double time = Math.min(tau, AngularSeries.LATE_FROM);
        scale = spectrum.dimension() == 2 ? 2 * time : 2 * time * Math.sqrt(Math.PI * time);
        double concentration = pair.concentration(tau);
        if (2 * concentration < SERIES_EXPONENT) {
            seriesEnd = Double.POSITIVE_INFINITY;
            match = 1;
        } else {
            double growth = estimate(SERIES_EXPONENT / concentration) / estimate(0);
            seriesEnd = Math.min(2, (SERIES_EXPONENT + Math.log(growth)) / concentration);
            match = summed(seriesEnd) / estimate(seriesEnd);
        }
    }

    public static DoubleUnaryOperator of(RoundSpectrum spectrum, RadiusPair pair, double tau) {
        if (pair.feelsWall(tau) && tau >= FLAT_BELOW) {
            return new RoundWallFactor(spectrum, pair, tau);
        }
        double flat = estimate(spectrum.wall(), pair, tau, 0);
        return versine -> flat;
    }

    /**
     * A flat wall's factor 1 ∓ exp(−gap·gap/τ), with the gaps deepened by the chord's distance from the wall. Near the
     * wall the deepening has the right slope in ξ = versine/√τ, which is √π/2, and the right asymptote ξ².
     */
    public static double estimate(IdealWall wall, RadiusPair pair, double tau, double versine) {
        double gaps = pair.inner().gap() + pair.outer().gap();
        double depthSquared = gaps * gaps + 4 / Math.PI * tau;
        double chord = pair.radiusProduct() * versine;
        double drift = chord / tau * (chord / tau);
        double perGaps = (1 + chord / Math.sqrt(depthSquared))
                * Math.sqrt((1 + drift * depthSquared) / (1 + drift * gaps * gaps))
                / tau;
        double exponent = perGaps * pair.gapProduct();
        if (!wall.absorbs()) {
            return 1 + Math.exp(-exponent);
        }
        return exponent < 0x1p-60 ? perGaps : Exponentials.complement(exponent) / pair.gapProduct();
    }

    @Override
    public double applyAsDouble(double versine) {
        return versine <= seriesEnd ? summed(versine) : match * estimate(versine);
    }

    private double summed(double versine) {
        return scale * series.at(versine) * Math.exp(pair.concentration(tau) * versine);
    }

    private double estimate(double versine) {
        return estimate(wall, pair, tau, versine);
    }
}
