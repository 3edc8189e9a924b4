package org.firstpassage.series.wedge;

import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.rng.UniformRandomProvider;
import org.firstpassage.series.interval.ImageLaw;
import org.firstpassage.series.interval.Segment;
import org.firstpassage.series.math.Exponentials;
import org.firstpassage.series.math.GaussLegendre;

/**
 * The angle in a wedge when the cloud does not fill it. By Schläfli's integral (DLMF 10.32.4) the mode sum is a term
 * exp(z·cos φ) for each image that is in sight, |φ| &lt; π, and a wave of size exp(−z) diffracted by the apex. Here
 * z = r·r₀/2Dt, the unit of angle is √(2/z), and k = π/opening.
 */
final class WedgeImages extends ImageLaw {
    /** Panels towards a singularity at u = 0 end at this share of the range. */
    private static final double FINEST_PANEL = 0x1p-48;

    private final double length;
    private final double order;
    private final double total;

    WedgeImages(Segment segment, double unit, ToDoubleFunction<UniformRandomProvider> sampler) {
        super(segment, unit, sampler);
        length = reduced(segment.length());
        order = Math.PI / segment.length();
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

    /** The diffracted wave is integrated by parts. Then every term is positive, and continuous at the shadow's edge. */
    @Override
    public double scaledDensity(boolean upper, double gap, double offset) {
        if (offset < 0) {
            return scaledDensity(!upper, startGap(!upper) + offset, -offset);
        }
        DoubleUnaryOperator image =
                detour -> Math.exp(-rise(offset, detour)) * Exponentials.complement(shadowExponent(offset + detour));
        double sum = overImages(upper, offset, d -> image.applyAsDouble(d) + image.applyAsDouble(d + 2 * gap));
        if (shadowExponent(offset) < Exponentials.NEGLIGIBLE_EXPONENT) {
            double[] phases = phases(gap, offset);
            // The weight z·sinh u is minus the slope of the exponent.
            sum += diffracted(offset, phases, u -> 2 * Math.sinh(u) / unit / unit * winding(phases, u));
        }
        return Math.max(sum, Double.MIN_NORMAL);
    }

    @Override
    public double imageTail(boolean upper, double gap, double offset) {
        double sum = overImages(upper, offset, detour -> {
            double end = Math.min(2 * gap, Math.PI / unit - offset - detour);
            double slope = 2 * Math.sin((offset + detour) * unit) / unit;
            return GaussLegendre.SIXTEEN.integrateFalling(h -> Math.exp(-rise(offset, detour + h)), slope, end);
        });
        if (shadowExponent(offset) < Exponentials.NEGLIGIBLE_EXPONENT) {
            double[] phases = phases(gap, offset);
            sum -= diffracted(offset, phases, u -> logRatio(phases, u)) / (2 * Math.PI * unit);
        }
        return Math.max(sum, Double.MIN_NORMAL);
    }

    /** Sums over the start, its image in the wall behind, and their round trips, by how much farther each one is. */
    private double overImages(boolean upper, double offset, DoubleUnaryOperator term) {
        double sum = 0;
        for (double first : new double[] {0, 2 * startGap(!upper)}) {
            for (double detour = first; isSeen(offset, detour); detour += 2 * length) {
                sum += term.applyAsDouble(detour);
            }
        }
        return sum;
    }

    private boolean isSeen(double offset, double detour) {
        return (offset + detour) * unit < Math.PI && rise(offset, detour) < Exponentials.NEGLIGIBLE_EXPONENT;
    }

    /** z·(1 + cos φ): by how much the diffracted wave is weaker than an image at this offset. */
    private double shadowExponent(double offset) {
        double root = offset * unit < Math.PI ? 2 * Math.cos(0.5 * offset * unit) / unit : 0;
        return root * root;
    }

    /** The sine and cosine of k·(π ± φ)/2, for the start at φ = offset and then for its image in the wall ahead. */
    private double[] phases(double gap, double offset) {
        double direct = offset * unit;
        double mirrored = (offset + 2 * gap) * unit;
        double[] angles = {Math.PI + direct, Math.PI - direct, Math.PI + mirrored, Math.PI - mirrored};
        double[] phases = new double[2 * angles.length];
        for (int i = 0; i < angles.length; i++) {
            phases[2 * i] = Math.sin(0.5 * order * angles[i]);
            phases[2 * i + 1] = Math.cos(0.5 * order * angles[i]);
        }
        return phases;
    }

    /** 2k + Σ atan(sin α/(exp(ku) − cos α))/π over the four phases α: a uniform plus a Cauchy angle, folded. */
    private double winding(double[] phases, double u) {
        double growth = Math.expm1(order * u);
        double sum = 0;
        for (int i = 0; i < phases.length; i += 2) {
            sum += Math.atan(2 * phases[i] * phases[i + 1] / (growth + 2 * phases[i] * phases[i]));
        }
        return 2 * order + sum / Math.PI;
    }

    /** The diffraction kernel k·Σ sin α/(cosh ku − cos α), integrated over φ from the start to its image. */
    private double logRatio(double[] phases, double u) {
        double sinh = Math.sinh(0.5 * order * u);
        double square = sinh * sinh;
        double ahead = (square + phases[4] * phases[4]) / (square + phases[0] * phases[0]);
        return Math.log(ahead * (square + phases[2] * phases[2]) / (square + phases[6] * phases[6]));
    }

    /** ∫ exp(−z − z·cosh u)·kernel(u) du, scaled. Panels halve until they clear the kernel's singularity near 0. */
    private double diffracted(double offset, double[] phases, DoubleUnaryOperator kernel) {
        double clearance = Double.POSITIVE_INFINITY;
        for (int i = 0; i < phases.length; i += 2) {
            clearance = Math.min(clearance, 2 * Math.abs(phases[i]) / order);
        }
        DoubleUnaryOperator integrand = u -> {
            double root = 2 * Math.sinh(0.5 * u) / unit;
            return Math.exp(-root * root) * kernel.applyAsDouble(u);
        };
        double to = 2 * asinh(0.5 * unit * Math.sqrt(Exponentials.NEGLIGIBLE_EXPONENT));
        double last = Math.min(0.25 * to, Math.max(clearance, FINEST_PANEL * to));
        double sum = 0;
        for (; to > last; to *= 0.5) {
            sum += GaussLegendre.SIXTEEN.integrate(integrand, 0.5 * to, to);
        }
        return Math.exp(-shadowExponent(offset)) * (sum + GaussLegendre.SIXTEEN.integrate(integrand, 0, to));
    }

    /** The inverse of sinh, for x ≥ 0. */
    static double asinh(double x) {
        return Math.log1p(x + x * (x / (1 + Math.hypot(1, x))));
    }
}
