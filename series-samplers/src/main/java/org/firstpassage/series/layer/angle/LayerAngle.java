package org.firstpassage.series.layer.angle;

import java.util.function.DoubleBinaryOperator;
import org.firstpassage.series.Law;
import org.firstpassage.series.law.PointMass;
import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.round.green.AngularSeries;
import org.firstpassage.series.round.green.ModeSum;
import org.firstpassage.series.round.law.AngularDecay;
import org.firstpassage.series.round.law.AngularLaw;

/**
 * The angle between the start and the end in a round layer. It is uniform once the start is forgotten, that of free
 * diffusion while no wall is in reach, and else a sum of {@link AngularModes}. The sum loses its digits far in the tail,
 * where the decay along the shortest path continues it.
 */
public final class LayerAngle {
    /** From this concentration the cloud is narrower than 1e-50 of the radius, and its law is that of τ = 0. */
    private static final double AT_ONCE = 1e100;

    /** A wall's curvature changes the law by O(1/√concentration), which is below rounding from here on. */
    private static final double FLAT_FROM = 1e34;

    /** Mode 1 is below exp(−τ/upper²), which is negligible from this exponent on. */
    private static final double MIXED_FROM = 38;

    /** Mode 1 is about near·far/spread², times a squared logarithm in the plane; below this it is negligible. */
    private static final double FORGOTTEN_BELOW = 1e-22;

    /** In space the transform cancels by spread/far. Below this ratio only mode 1 counts, and it scales as far². */
    private static final double CENTRAL_BELOW = 1e-4;

    /** The sum is used down to this share of its peak, which is about a thousand times its error. */
    private static final double SUMMED_ABOVE = 4e-11;

    /** The sum's slope at its end is taken from this share of the last angle on. */
    private static final double SLOPE_FROM = 0.97;

    private static final int BISECTIONS = 11;

    private LayerAngle() {}

    /** The law on [0, π], given survival until 0 ≤ τ ≤ ∞ and the end's radius r. On a wall it is that of the exit. */
    public static Law law(Layer layer, double r0, double tau, double r) {
        int dimension = layer.dimension();
        if (isForgotten(layer, r0, tau, r)) {
            return nearlyUniform(dimension, 0);
        }
        AngularDecay decay = AngularDecay.around(layer.lower(), r0, r, tau);
        if (!(decay.concentration() < AT_ONCE)) {
            return new PointMass(0);
        }
        Passage passage = Passage.of(layer, r0, tau, r);
        if (!(passage.hasLower() || passage.hasUpper()) || passage.tau() * FLAT_FROM < passage.near() * passage.far()) {
            return new AngularLaw(dimension, decay, (angle, versine) -> 1);
        }
        double depth = passage.far() / passage.spread();
        if (dimension == 3 && depth < CENTRAL_BELOW) {
            double factor = Math.scalb(1.0, 1 + Math.getExponent(CENTRAL_BELOW / depth));
            return nearlyUniform(dimension, AngularModes.first(passage.magnified(factor)) / (factor * factor));
        }
        return summed(passage, decay);
    }

    private static boolean isForgotten(Layer layer, double r0, double tau, double r) {
        double spread = Math.min(Math.sqrt(tau), layer.upper());
        return r0 == 0
                || r == 0
                || tau >= MIXED_FROM * layer.upper() * layer.upper()
                || (r0 / spread) * (r / spread) < FORGOTTEN_BELOW;
    }

    private static Law nearlyUniform(int dimension, double firstMode) {
        return new AngularLaw(dimension, 0, versine -> 1 + dimension * firstMode * (1 - versine));
    }

    /**
     * Beyond the sum's last good angle the kernel is the decay times a power of the angle, with the sum's value and slope.
     * Late paths fill the layer instead of hugging the shortest way, so their decay is scaled to the sum's.
     */
    private static Law summed(Passage passage, AngularDecay shortestPath) {
        int dimension = passage.dimension();
        ModeSum sum = AngularModes.sum(passage);
        double peak = sum.at(0);
        double end = lastGoodAngle(sum, peak);
        double endVersine = AngularSeries.versine(end);
        double drop = Math.max(0, Math.log(peak / sum.at(endVersine)));
        AngularDecay decay =
                passage.isLate() ? shortestPath.times(drop / shortestPath.exponent(end, endVersine)) : shortestPath;
        DoubleBinaryOperator factor =
                (angle, versine) -> sum.at(versine) / peak * Math.exp(decay.exponent(angle, versine));
        if (end == Math.PI) {
            return new AngularLaw(dimension, decay, factor);
        }
        double before = SLOPE_FROM * end;
        double last = factor.applyAsDouble(end, endVersine);
        double power =
                Math.log(factor.applyAsDouble(before, AngularSeries.versine(before)) / last) / Math.log(SLOPE_FROM);
        return new AngularLaw(
                dimension,
                decay,
                (angle, versine) ->
                        angle <= end ? factor.applyAsDouble(angle, versine) : last * Math.pow(angle / end, power));
    }

    /** The kernel is a mixture of heat kernels, so it falls with the angle. */
    private static double lastGoodAngle(ModeSum sum, double peak) {
        double low = 0;
        double high = sum.halfPeriod();
        if (sum.at(AngularSeries.versine(high)) > SUMMED_ABOVE * peak) {
            return high;
        }
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = 0.5 * (low + high);
            if (sum.at(AngularSeries.versine(middle)) > SUMMED_ABOVE * peak) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
