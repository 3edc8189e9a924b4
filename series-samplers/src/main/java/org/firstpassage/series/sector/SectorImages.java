package org.firstpassage.series.sector;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Erfcx;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.ImageLaw;
import org.firstpassage.series.interval.Segment;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.math.GaussLegendre;
import org.firstpassage.series.round.green.AngularSeries;

/**
 * The angle in a sector when paths all but never wind about the apex. The winding angle φ then has the disk's kernel
 * exp(−z·versine φ)·factor(versine φ), and the law is a sum over the start's images. The unit of angle is √(2/z).
 *
 * <p>The wave that the apex diffracts is below 2e-11 of the peak. It is kept in the form that it has at a straight
 * edge, so that the density stays positive and smooth in the shadow, beyond φ = π.
 */
final class SectorImages extends ImageLaw {
    /** The diffracted wave is tapered to nothing at this winding angle, so that few images count. */
    private static final double SHADOW_END = 3 * Math.PI;

    private final double length;
    private final DoubleUnaryOperator factor;
    private final double total;

    SectorImages(
            Segment segment, double unit, DoubleUnaryOperator factor, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(segment, unit, sampler);
        length = reduced(segment.length());
        this.factor = factor;
        total = massAroundStart();
    }

    @Override
    public double total() {
        return total;
    }

    /** The exponent is z·(1 − cos φ) in sight of the start, and stays at 2z in the shadow. */
    @Override
    public double rise(double offset, double step) {
        double half = 0.5 * Math.min(step * unit, Math.PI - offset * unit);
        return half <= 0 ? 0 : 2 * Math.sin(half) / unit * (2 * Math.sin(offset * unit + half) / unit);
    }

    @Override
    public double scaledDensity(boolean upper, double gap, double offset) {
        if (offset < 0) {
            return scaledDensity(!upper, startGap(!upper) + offset, -offset);
        }
        return overImages(upper, offset, detour -> image(offset, detour) + image(offset, detour + 2 * gap));
    }

    @Override
    public double imageTail(boolean upper, double gap, double offset) {
        return overImages(upper, offset, detour -> {
            double slope = 2 * Math.sin(Math.min(Math.PI, (offset + detour) * unit)) / unit;
            return GaussLegendre.SIXTEEN.integrateFalling(h -> image(offset, detour + h), slope, 2 * gap);
        });
    }

    /** Sums over the start, its image in the side behind, and their round trips, by how much farther each one is. */
    private double overImages(boolean upper, double offset, DoubleUnaryOperator term) {
        double sum = 0;
        for (double first : new double[] {0, 2 * startGap(!upper)}) {
            for (double detour = first; counts(offset, detour); detour += 2 * length) {
                sum += term.applyAsDouble(detour);
            }
        }
        return sum;
    }

    private boolean counts(double offset, double detour) {
        return (offset + detour) * unit < SHADOW_END && rise(offset, detour) < Exponentials.NEGLIGIBLE_EXPONENT;
    }

    private double image(double offset, double detour) {
        if (!counts(offset, detour)) {
            return 0;
        }
        double angle = (offset + detour) * unit;
        double versine = AngularSeries.versine(Math.min(angle, Math.PI));
        return Math.exp(-rise(offset, detour)) * factor.applyAsDouble(versine) * light(angle);
    }

    /** The share of the disk's kernel that belongs to this winding angle: 1 in sight, and 1/2 at the shadow's edge. */
    private double light(double angle) {
        if (angle <= Math.PI) {
            double clearance = 2 * Math.cos(0.5 * angle) / unit;
            return clearance * clearance > Exponentials.NEGLIGIBLE_EXPONENT ? 1 : 1 - 0.5 * Erfc.value(clearance);
        }
        double depth = (angle - Math.PI) / (SHADOW_END - Math.PI);
        double taper = 1 - depth * depth;
        return 0.5 * Erfcx.value((angle - Math.PI) / unit) * taper * taper;
    }
}
