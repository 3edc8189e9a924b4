package org.firstpassage.series.layer.angle;

import org.firstpassage.series.layer.Layer;
import org.firstpassage.series.layer.transform.DecayRates;

/**
 * A path of duration τ between the radii {@code near} ≤ {@code far}, in units that put {@code far} near 1. With
 * ν = dimension/2 − 1, r^ν times an angular mode solves Bessel's equation of order μ = n + ν. A wall is given by its
 * slope: r·f′/f of that solution, taken into the layer. Without a wall, {@code lower} is 0 or {@code upper} is ∞.
 */
record Passage(
        int dimension,
        double lower,
        double upper,
        double lowerSlope,
        double upperSlope,
        double near,
        double far,
        double tau) {
    /** A path touches a wall with a probability of about exp(−gap·gap/τ); from this exponent the wall is left out. */
    private static final double OUT_OF_REACH = 42;

    /** A smaller core is enlarged to this share of the near radius, which keeps all squares in range. */
    private static final double SMALLEST_CORE = 1e-100;

    /** A smaller near radius grows to this, with the core and the time. That keeps the concentration, and so the law. */
    private static final double SMALLEST_NEAR = 0x1p-80;

    /** Up to this width over the inner radius, one Taylor series spans the layer. */
    private static final double THIN = 0.25;

    /** Before this τ/width², the slowest mode has decayed by less than e^1.5. */
    private static final double LATE_FROM = 0.15;

    /** The passage with only the walls that it can reach. */
    static Passage of(Layer layer, double r0, double tau, double r) {
        double scale = Math.scalb(1.0, -Math.getExponent(Math.max(r0, r)));
        double far = scale * Math.max(r0, r);
        double nearScale = Math.max(scale, Math.scalb(SMALLEST_NEAR, -Math.getExponent(Math.min(r0, r))));
        double near = nearScale * Math.min(r0, r);
        double time = tau * nearScale * scale;
        double lower = layer.solid() ? 0 : Math.max(nearScale * layer.lower(), SMALLEST_CORE * near);
        double upper = scale * layer.upper();
        double nu = 0.5 * layer.dimension() - 1;
        return new Passage(
                layer.dimension(),
                (near - lower) * (far - lower) < OUT_OF_REACH * time ? lower : 0,
                (upper - near) * (upper - far) < OUT_OF_REACH * time ? upper : Double.POSITIVE_INFINITY,
                layer.solid() ? nu : layer.lowerWall() * layer.lower() + nu,
                layer.bounded() ? layer.upperWall() * layer.upper() - nu : 0,
                near,
                far,
                time);
    }

    /** The order ν of mode 0. */
    double lowestOrder() {
        return 0.5 * dimension - 1;
    }

    boolean hasLower() {
        return lower > 0;
    }

    boolean hasUpper() {
        return upper < Double.POSITIVE_INFINITY;
    }

    double width() {
        return upper - lower;
    }

    boolean isThin() {
        return width() <= THIN * lower;
    }

    boolean isLate() {
        return tau >= LATE_FROM * width() * width();
    }

    /** The z of the free kernel exp(−z·versine). */
    double concentration() {
        return 0.5 * near * far / tau;
    }

    /** The size of the cloud. */
    double spread() {
        return Math.min(Math.sqrt(tau), upper);
    }

    /** The decay rate of mode 0, given an upper wall. */
    double slowestRate() {
        double lowerWall = hasLower() ? (lowerSlope - lowestOrder()) / lower : 0;
        double upperWall = (upperSlope + lowestOrder()) / upper;
        return DecayRates.slowest(Layer.round(dimension, lower, upper, lowerWall, upperWall))
                .rate();
    }

    Passage lasting(double time) {
        return new Passage(dimension, lower, upper, lowerSlope, upperSlope, near, far, time);
    }

    /** The same cloud and outer wall, with the core and both ends enlarged by a power of two. */
    Passage magnified(double factor) {
        return new Passage(dimension, factor * lower, upper, lowerSlope, upperSlope, factor * near, factor * far, tau);
    }
}
